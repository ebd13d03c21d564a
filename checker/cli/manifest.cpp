// A manifest is a JSON array with one object for each certificate. Its keys are some of gbcheck's
// options, and its paths start from its own folder. A misspelt key must not leave a certificate
// untied, so nothing unknown, repeated or empty is let through.
#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "checker/cli/jobs.hpp"

namespace gbcert::checker {
namespace {

using ManifestJson = nlohmann::json;

ManifestJson parse_manifest(const common::Source& source) {
  std::set<std::string> keys;
  const auto inspect = [&](int depth, ManifestJson::parse_event_t event, ManifestJson& value) {
    if (depth > 3) throw common::InputError({source.name()}, "it is nested too deeply");
    if (event == ManifestJson::parse_event_t::object_start) keys.clear();
    if (event == ManifestJson::parse_event_t::key &&
        !keys.insert(value.get<std::string>()).second) {
      throw common::InputError({source.name()},
                               "an entry repeats the key " + quote(value.get<std::string>()));
    }
    return true;
  };
  try {
    return ManifestJson::parse(source.text(), inspect);
  } catch (const ManifestJson::parse_error& error) {
    const std::size_t offset =
        std::min(std::max<std::size_t>(error.byte, 1) - 1, source.text().size());
    throw common::InputError(source.position(offset), "this is not valid JSON");
  } catch (const ManifestJson::exception&) {
    throw common::InputError({source.name()}, "this is not valid JSON");
  }
}

std::string text_of(const std::string& key, const ManifestJson& value) {
  const auto* text = value.get_ptr<const std::string*>();
  if (text == nullptr || text->empty() || text->find('\0') != std::string::npos) {
    throw common::InputError(quote(key) + " must be a string that is not empty");
  }
  return *text;
}

Demands read_entry(const ManifestJson& entry, const std::filesystem::path& folder,
                   std::string& certificate) {
  Demands demands;
  const std::map<std::string, std::string*> paths{
      {"certificate", &certificate}, {"input", &demands.input}, {"basis", &demands.basis}};
  const std::map<std::string, std::string*> texts{{"order", &demands.order},
                                                  {"eliminate", &demands.eliminate},
                                                  {"vars", &demands.read.variables},
                                                  {"char", &demands.read.characteristic},
                                                  {"parameters", &demands.read.parameters},
                                                  {"minpoly", &demands.read.minpoly},
                                                  {"from", &demands.read.dialect},
                                                  {"ideal", &demands.read.ideal},
                                                  {"decision", &demands.decision},
                                                  {"basis-from", &demands.basis_dialect}};
  if (!entry.is_object()) throw common::InputError("expected an object");
  for (const auto& [key, value] : entry.items()) {
    if (paths.contains(key)) {
      const std::string path = (folder / text_of(key, value)).string();
      *paths.at(key) = path == "-" ? "./-" : path;
    } else if (texts.contains(key)) {
      *texts.at(key) = text_of(key, value);
    } else if (key == "member" || key == "nonmember") {
      (key == "member" ? demands.members : demands.nonmembers).push_back(text_of(key, value));
    } else if (key == "reduced") {
      if (!value.is_boolean()) throw common::InputError("'reduced' must be true or false");
      demands.reduced = value.get<bool>();
    } else {
      throw common::InputError("unknown key " + quote(key) +
                               "; the keys are certificate, input, basis, reduced, "
                               "member, nonmember, order, eliminate, vars, char, parameters, "
                               "minpoly, from, basis-from, ideal and decision");
    }
  }
  if (certificate.empty()) throw common::InputError("the key 'certificate' is missing");
  return demands;
}

}  // namespace

void JobList::add_manifest(const std::string& path) {
  const auto source = common::Source::from_file(path);
  const ManifestJson entries = parse_manifest(*source);
  if (!entries.is_array() || entries.empty()) {
    throw common::InputError({source->name()}, "a manifest is a JSON array of one or more entries");
  }
  files.push_back(path);
  for (std::size_t k = 0; k < entries.size(); ++k) {
    try {
      std::string certificate;
      const Demands demands =
          read_entry(entries[k], std::filesystem::path(path).parent_path(), certificate);
      jobs.push_back({certificate, make_ties(demands)});
      files.push_back(certificate);
    } catch (const common::InputError& error) {
      throw common::InputError({source->name()},
                               "entry " + std::to_string(k + 1) + ": " + error.what());
    }
  }
}

}  // namespace gbcert::checker

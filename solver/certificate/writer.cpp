#include "solver/certificate/writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "solver/certificate/polynomial_text.hpp"

namespace gbcert::solver {
namespace {

using Form = PolynomialSpeller::Form;

/// Spells items on all threads, a few at a time, and passes them on in order.
template <class Spell>
void write_items(const Ring& ring, std::size_t count, const Context& context, const TextSink& sink,
                 Spell spell) {
  constexpr std::size_t kItemsPerThread = 8;
  std::vector<PolynomialSpeller> spellers(context.threads(), PolynomialSpeller(ring));
  std::vector<std::string> texts(context.threads() == 1 ? 1 : kItemsPerThread * context.threads());
  for (std::size_t first = 0; first < count; first += texts.size()) {
    context.report(fmt::format("writing {} of {}", first + 1, count));
    const std::size_t items = std::min(texts.size(), count - first);
    context.for_each(items, [&](std::size_t k, std::size_t worker) {
      std::string text = std::move(texts[k]);  // Neighbours in `texts` share a cache line.
      text.clear();
      spell(text, spellers[worker], first + k);
      texts[k] = std::move(text);
    });
    for (std::size_t k = 0; k < items; ++k) sink(texts[k]);
  }
}

/// Sorts stably by the upper halves, which are below `bound`. A radix sort, as the lists are long.
void sort_by_upper_half(std::vector<std::uint64_t>& keys, std::uint64_t bound) {
  if (keys.size() < 64) return std::sort(keys.begin(), keys.end());
  std::vector<std::uint64_t> sorted(keys.size());
  for (int shift = 0; bound >> shift != 0; shift += 8) {
    const auto digit = [shift](std::uint64_t key) { return key >> (32 + shift) & 255; };
    std::array<std::uint32_t, 256> places{};
    for (const std::uint64_t key : keys) ++places[digit(key)];
    std::exclusive_scan(places.begin(), places.end(), places.begin(), 0U);
    for (const std::uint64_t key : keys) sorted[places[digit(key)]++] = key;
    keys.swap(sorted);
  }
}

// No name or polynomial holds a character that JSON escapes, so text is quoted as it stands.
class CertificateWriter {
 public:
  CertificateWriter(const Ring& ring, const Proof& proof)
      : ring_(ring), proof_(proof), speller_(ring) {}

  std::string header() const {
    return fmt::format(
        "{{\n\"format\": \"gbcert\", \"version\": 1,\n"
        "\"variables\": [\"{}\"],\n\"characteristic\": \"{}\",\n\"order\": {},\n",
        fmt::join(ring_.variables, "\", \""), ring_.field.characteristic().get_str(), order());
  }

  void append_input(std::string& out, PolynomialSpeller& speller, Id id) const {
    out += id == 0 ? "\n\"" : ",\n\"";
    speller.append_polynomial(out, proof_.steps[id].polynomial, Form::kAsStored);
    out += '"';
  }

  void append_step(std::string& out, PolynomialSpeller& speller, Id id) const {
    out += id == proof_.input_count ? "\n{\"id\": " : ",\n{\"id\": ";
    append_id(out, id);
    out += R"(, "polynomial": ")";
    speller.append_polynomial(out, proof_.steps[id].polynomial, Form::kAsStored);
    out += R"(", "cofactors": {)";
    append_cofactors(out, speller, proof_.steps[id]);
    out += "}}";
  }

  std::string claims() {
    const Claims& claims = proof_.claims;
    std::string out;
    if (claims.rewrite_basis) out += rewrite_basis(*claims.rewrite_basis);
    if (claims.basis) {
      out += fmt::format(",\n\"basis\": {},\n\"reduced\": {}", ids(*claims.basis), claims.reduced);
    }
    if (!claims.members.empty()) out += ",\n\"members\": " + ids(claims.members);
    if (!claims.nonmembers.empty()) {
      std::vector<std::string> texts;
      for (const Polynomial& p : claims.nonmembers) texts.push_back(to_text(ring_, p));
      out += fmt::format(",\n\"nonmembers\": [\"{}\"]", fmt::join(texts, "\", \""));
    }
    return out;
  }

 private:
  std::string order() const {
    const MonomialOrder& order = ring_.monomials.order();
    constexpr std::array kNames{"lex", "deglex", "grevlex"};
    const char* ties = kNames[static_cast<std::size_t>(order.ties)];
    if (order.weights.empty()) return fmt::format("\"{}\"", ties);
    std::vector<std::string> rows;
    for (const auto& row : order.weights) rows.push_back(fmt::format("[{}]", fmt::join(row, ", ")));
    return fmt::format(R"({{"weights": [{}], "ties": "{}"}})", fmt::join(rows, ", "), ties);
  }

  void append_id(std::string& out, Id id) const {
    const bool input = id < proof_.input_count;
    const fmt::format_int number(input ? id + 1 : id + 1 - proof_.input_count);
    out.append(input ? "\"f" : "\"g").append(number.data(), number.size()) += '"';
  }

  std::string ids(std::span<const Id> list) const {
    std::string out = "[";
    for (const Id id : list) append_id(out += out.size() > 1 ? ", " : "", id);
    return out + "]";
  }

  void append_cofactors(std::string& out, PolynomialSpeller& speller, const Step& step) const {
    std::vector<std::uint64_t> by_id(step.multiples.size());
    for (std::size_t k = 0; k < by_id.size(); ++k) {
      by_id[k] = std::uint64_t{step.multiples[k].id} << 32 | k;
    }
    sort_by_upper_half(by_id, proof_.steps.size());
    speller.select(step.multipliers, Form::kAsStored);
    for (std::size_t n = 0; n < by_id.size(); ++n) {
      const auto k = static_cast<std::uint32_t>(by_id[n]);
      const bool first = n == 0 || by_id[n - 1] >> 32 != by_id[n] >> 32;
      if (first) {
        append_id(out += n == 0 ? "" : "\", ", step.multiples[k].id);
        out += ": \"";
      }
      speller.append_term(out, k, step.multiples[k].factor, first);
    }
    if (!by_id.empty()) out += '"';
  }

  std::string entry(std::span<const Id> witnesses, Signature signature) {
    std::string out = witnesses.size() == 1 ? "\n{\"id\": " : "\n{\"koszul\": " + ids(witnesses);
    if (witnesses.size() == 1) append_id(out, witnesses.front());
    speller_.append_monomial(out += R"(, "signature": [")", signature.monomial);
    return out + fmt::format("\", {}]}}", signature.position + 1);
  }

  std::string rewrite_basis(const RewriteBasis& basis) {
    constexpr std::array kModuleOrders{"pot", "top", "dpot", "schreyer"};
    std::vector<Id> inputs(proof_.input_count);
    std::iota(inputs.begin(), inputs.end(), 0);
    std::vector<std::string> elements;
    std::vector<std::string> syzygies;
    for (const auto& e : basis.elements) elements.push_back(entry({&e.id, 1}, e.signature));
    for (const auto& s : basis.syzygies) syzygies.push_back(entry(s.witnesses, s.signature));
    return fmt::format(
        ",\n\"rewrite_basis\": {{\n{}\"module_order\": \"{}\", \"rewrite_order\": \"{}\", "
        "\"minimal\": {},\n\"elements\": [{}\n],\n\"syzygies\": [{}\n]}}",
        basis.generators == inputs ? "" : "\"generators\": " + ids(basis.generators) + ",\n",
        kModuleOrders[static_cast<std::size_t>(basis.module_order)],
        basis.rewrite_order == RewriteOrder::kRat ? "rat" : "add", basis.minimal,
        fmt::join(elements, ","), fmt::join(syzygies, ","));
  }

  const Ring& ring_;
  const Proof& proof_;
  PolynomialSpeller speller_;
};

}  // namespace

void write_certificate(const Ring& ring, const Proof& proof, const Context& context,
                       const TextSink& sink) {
  CertificateWriter writer(ring, proof);
  sink(writer.header() + "\"inputs\": [");
  write_items(ring, proof.input_count, context, sink,
              [&](std::string& out, PolynomialSpeller& speller, std::size_t k) {
                writer.append_input(out, speller, k);
              });
  sink("\n],\n\"steps\": [");
  write_items(ring, proof.steps.size() - proof.input_count, context, sink,
              [&](std::string& out, PolynomialSpeller& speller, std::size_t k) {
                writer.append_step(out, speller, proof.input_count + k);
              });
  sink("\n]" + writer.claims() + "\n}\n");
}

void write_polynomials(const Ring& ring, const Proof& proof, std::span<const Id> ids,
                       const Context& context, const TextSink& sink) {
  if (ids.empty()) sink("0\n");
  write_items(ring, ids.size(), context, sink,
              [&](std::string& out, PolynomialSpeller& speller, std::size_t k) {
                speller.append_polynomial(out, proof.steps[ids[k]].polynomial, Form::kLowestTerms);
                out += k + 1 < ids.size() ? ",\n" : "\n";
              });
}

}  // namespace gbcert::solver

// The form of one lemma. Its polynomials are parsed while the file streams by; its other keys are
// kept as JSON to the end.
#pragma once

#include "checker/kernel/line_reader.hpp"
#include "checker/kernel/normalise.hpp"

namespace gbcert::checker {

class LemmaReader {
 public:
  // `lines` reads into `certificate`, and has met all steps before the lemma.
  LemmaReader(Place place, JsonReader& json, Certificate& certificate, LineReader& lines)
      : place_(place), json_(json), certificate_(certificate), lines_(lines) {}

  static bool has_key(std::string_view key) {
    const Words keys{"route", "from",      "order",   "states",
                     "steps", "truncated", "counted", "grading"};
    return std::ranges::count(keys, key) > 0;
  }

  // Reads the value of a key. Calls `pause` wherever `parse` may be called.
  void read_member(const std::string& key, const std::function<void()>& pause) {
    if (key != "states" && key != "steps") {
      keys_[key] = json_.value();
      return;
    }
    keys_[key] = Json();
    json_.sequence('[', ']', [&] {
      if (key == "states") {
        read_state();
      } else {
        modular_lines_.read_step();
      }
      pause();
    });
  }

  bool has_batch() const { return modular_lines_.has_batch(); }

  // Parses the modular steps so far, once the certificate's lines so far have been parsed.
  void parse(const Field& modular_field) {
    lemma_.derivation->ring.variables = certificate_.ring.variables;
    lemma_.derivation->ring.field = modular_field;
    modular_lines_.parse();
  }

  // Once the rest of the certificate is complete. The field is GF(q), if there is a `prime`.
  Lemma finish(const std::optional<Field>& modular_field, const Context& context) {
    within(place_, [&] {
      read_route();
      if (lemma_.is_modular() && !modular_field) malformed("this route needs the key 'prime'");
      read_order();
      if (keys_.contains("grading")) read_grading();
      read_ids();
      read_degrees();
    });
    if (lemma_.is_modular()) {
      parse(modular_field.value());
      within(place_, [&] { complete_derivation(context); });
    }
    return std::move(lemma_);
  }

 private:
  void read_state() {
    LineText state{json_.place()};
    std::optional<Json>& degree = degrees_.emplace_back();
    json_.object([&](const std::string& key) {
      if (key == "degree") {
        degree = json_.value();
      } else if (key == "cofactors" || !lines_.read_member(state, key)) {
        json_.fail("unknown key " + quote(key));
      }
    });
    lines_.add_state(std::move(state));
  }

  void read_route() {
    if (!keys_.contains("route")) malformed("the key 'route' is missing");
    const std::string& name = as_string(keys_["route"]);
    const auto* known = std::ranges::find(Lemma::kRouteNames, name);
    if (known == Lemma::kRouteNames.end()) malformed("unknown route " + quote(name));
    lemma_.route = static_cast<Lemma::Route>(known - Lemma::kRouteNames.begin());

    if (lemma_.route == Lemma::kCount) {
      require_keys(keys_, {"route", "states", "counted"}, {"order"});
    } else if (lemma_.route == Lemma::kH) {
      require_keys(keys_, {"route", "states"}, {"order", "from", "steps", "truncated"});
    } else if (lemma_.route == Lemma::kA) {
      require_keys(keys_, {"route", "states"}, {"order", "from", "steps", "grading"});
    } else {
      require_keys(keys_, {"route", "states"}, {"order", "from", "steps"});
    }
    if (lemma_.is_modular() && !certificate_.ring.field.is_rational()) {
      malformed("route " + name + " is for characteristic 0 only");
    }
    lemma_.truncated = keys_.contains("truncated") && as_boolean(keys_["truncated"]);
  }

  void read_order() {
    const Ring& ring = certificate_.ring;
    lemma_.order =
        keys_.contains("order") ? as_order(keys_["order"], ring.variables.size()) : ring.order;
    if (lemma_.route == Lemma::kB && !lemma_.order.refines_degree()) {
      malformed("route B needs grevlex, deglex or a first row of ones");
    }
  }

  void read_grading() {
    for (const Json& item : as_array(keys_["grading"])) {
      const std::int64_t degree = as_integer(item);
      if (degree < 1 || degree > 1 << 16) {
        malformed("a variable's degree is not between 1 and 2^16");
      }
      lemma_.grading.push_back(degree);
    }
    if (lemma_.grading.size() != certificate_.ring.variables.size()) {
      malformed("the grading needs a degree for each variable");
    }
  }

  Id first_state() const { return certificate_.input_count + steps_before_; }

  Ids earlier_ids(const Json& names) const {
    Ids ids = lines_.as_ids(names);
    for (const Id id : ids) {
      if (id >= first_state()) malformed(certificate_.name(id) + " is not an earlier step");
    }
    return ids;
  }

  void read_ids() {
    if (keys_.contains("from")) {
      lemma_.from = earlier_ids(keys_["from"]);
      lines_.require_distinct(lemma_.from);
    } else {
      for (Id id = 0; id < certificate_.input_count; ++id) lemma_.from.push_back(id);
    }
    if (keys_.contains("counted")) lemma_.counted = earlier_ids(keys_["counted"]);
    for (Id k = 0; k < degrees_.size(); ++k) lemma_.states.push_back(first_state() + k);
  }

  void read_degrees() {
    for (std::size_t k = 0; k < degrees_.size(); ++k) {
      const Line& state = certificate_.lines[lemma_.states[k]];
      const std::optional<Json>& stated = degrees_[k];
      if (stated.has_value() != (lemma_.route == Lemma::kH)) {
        malformed(state.name + " must have a degree just if the route is H");
      }
      if (!stated) continue;
      const std::int64_t degree = as_integer(*stated);
      if (std::cmp_less(degree, certificate_.ring.degree(state.polynomial)) ||
          degree > kMaxWrittenExponent) {
        malformed("the degree of " + state.name + " is not between its total degree and 2^24");
      }
      lemma_.degrees.push_back(degree);
    }
  }

  // Makes the modular steps a certificate of their own, whose inputs are the residues of F.
  void complete_derivation(const Context& context) {
    Certificate& derivation = *lemma_.derivation;
    derivation.ring.order = lemma_.order;
    derivation.input_count = lemma_.from.size();

    std::unordered_map<Id, Id> place_in_from;
    for (Id k = 0; k < lemma_.from.size(); ++k) place_in_from[lemma_.from[k]] = k;
    const auto renumbered = [&](Id id) -> Id {
      if (id >= first_state()) return id - first_state() + derivation.input_count;
      const auto entry = place_in_from.find(id);
      if (entry == place_in_from.end()) malformed(certificate_.name(id) + " is not in 'from'");
      return entry->second;
    };
    for (Line& step : derivation.lines) {
      for (Term& term : step.cofactors.terms) term.id = renumbered(term.id);
    }

    for (auto id = lemma_.from.rbegin(); id != lemma_.from.rend(); ++id) {
      derivation.lines.push_front({certificate_.name(*id), residue(*id), {}});
    }
    normalise(derivation, context);
  }

  // Zero if there is none, which breaks the rule `residues`.
  Polynomial residue(Id id) const {
    const Polynomial& p = certificate_.polynomial(id);
    Ring& ring = lemma_.derivation->ring;
    Polynomial image;
    Coefficients residues;
    for (const Term& term : p.terms) {
      const Rational c = p.coefficient(term);
      if (!ring.field.has_residue(c)) return {};
      const Integer value = ring.field.divide(numerator(c), denominator(c));
      const Handle monomial = ring.monomials.intern(certificate_.ring.monomials[term.monomial]);
      image.terms.push_back({0, monomial, residues.add(ring.field, value)});
    }
    image.set_coefficients(std::move(residues));
    return image;
  }

  Place place_;
  JsonReader& json_;
  Certificate& certificate_;
  LineReader& lines_;
  const std::size_t steps_before_ = lines_.steps_met();

  Lemma lemma_{.derivation = std::make_shared<Certificate>()};
  LineReader modular_lines_{lines_, *lemma_.derivation};
  Json keys_ = Json::object();
  std::vector<std::optional<Json>> degrees_;  // one for each state
};

}  // namespace gbcert::checker

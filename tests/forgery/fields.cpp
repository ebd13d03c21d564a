// Forgeries over a field with symbols. Most keep every identity true.
#include "tests/forgery/mutator.hpp"

namespace gbcert::naive {
namespace {

class FieldForger {
 public:
  FieldForger(Json& certificate, Dice& dice) : json_(certificate), dice_(dice) {}

  void forge() {
    const auto change = dice_.one_of({&FieldForger::drop_from_basis, &FieldForger::drop_relation,
                                      &FieldForger::replace_in_basis, &FieldForger::rescale,
                                      &FieldForger::add_trivial_relation, &FieldForger::add_input,
                                      &FieldForger::add_nonmember, &FieldForger::change_field});
    (this->*change)();
  }

 private:
  Polynomial small_polynomial() {
    Polynomial p;
    for (long terms = 1 + dice_.below(2); terms > 0; --terms) {
      ring_.add(p, dice_.one_of({1, 1, -1, 2}), dice_.monomial(ring_), {{ring_.one(), 1}});
    }
    return p;
  }

  // Often a scalar.
  Polynomial small_factor() {
    if (dice_.one_in(3)) return small_polynomial();
    return ring_.parse(ring_.variables.back() + dice_.one_of({"", "+1", "-1"}));
  }

  Polynomial product(const Polynomial& a, const Polynomial& b) const {
    Polynomial p;
    ring_.add_product(p, a, b);
    return p;
  }

  std::string add_step(const std::map<std::string, Polynomial>& cofactors) {
    Polynomial sum;
    Json written = Json::object();
    for (const auto& [id, cofactor] : cofactors) {
      ring_.add_product(sum, cofactor, document_.polynomial.at(id));
      written[id] = ring_.spell(cofactor);
    }
    std::string id =
        "new" + std::to_string(json_["steps"].size()) + "_" + std::to_string(dice_.below(1000));
    json_["steps"].push_back(
        {{"id", id}, {"polynomial", ring_.spell(sum)}, {"cofactors", written}});
    return id;
  }

  void drop_from_basis() {
    Json& basis = json_.at("basis");
    require_form(!basis.empty());
    basis.erase(dice_.below(basis.size()));
  }

  void drop_relation() {
    Json& steps = json_["steps"];
    require_form(!steps.empty() && steps.back()["polynomial"] == "0");
    steps.erase(steps.size() - 1);
  }

  // By a multiple of itself, perhaps with a multiple of another one added.
  void replace_in_basis() {
    Json& id = dice_.pick(json_.at("basis"));
    std::map<std::string, Polynomial> cofactors;
    if (dice_.one_in(2)) cofactors[dice_.pick(document_.ids)] = small_polynomial();
    cofactors[id] =
        dice_.one_of({small_factor(), ring_.parse("1"), ring_.parse("2"), Polynomial()});
    const std::string replacement = add_step(cofactors);
    dice_.one_in(4) ? json_["basis"].push_back(replacement) : void(id = replacement);
  }

  // Multiplies both sides of an identity.
  void rescale() {
    Json& step = dice_.pick(json_["steps"]);
    const Polynomial factor = dice_.one_in(4) ? Polynomial() : small_factor();
    step["scale"] = ring_.spell(product(factor, ring_.parse(step.value("scale", "1"))));
    for (Json& cofactor : step["cofactors"]) {
      cofactor = ring_.spell(product(factor, ring_.parse(cofactor)));
    }
  }

  // b·a - a·b = 0 says nothing about a pair or an input.
  void add_trivial_relation() {
    const std::string a = dice_.one_in(2) ? dice_.pick(document_.inputs)
                                          : dice_.pick(json_.at("basis")).get<std::string>();
    const std::string b = dice_.pick(json_.at("basis"));
    require_form(a != b);
    add_step({{a, document_.polynomial.at(b)},
              {b, product(ring_.parse("-1"), document_.polynomial.at(a))}});
  }

  void add_input() { json_["inputs"].push_back(ring_.spell(small_polynomial())); }

  void add_nonmember() {
    const Polynomial other =
        dice_.one_in(2) ? document_.polynomial.at(dice_.pick(document_.ids)) : small_polynomial();
    json_["nonmembers"].push_back(ring_.spell(product(small_factor(), other)));
  }

  void change_field() {
    Json& field = json_.at("field");
    if (dice_.one_in(4)) {
      field = document_.minpoly.empty()
                  ? Json{{"generator", ring_.variables.back()},
                         {"minpoly", ring_.spell(small_factor())}}
                  : Json{{"parameters", Json::array({ring_.variables.back()})}};
    } else if (document_.minpoly.empty()) {
      field["factors"].push_back(ring_.spell(small_factor()));
    } else {
      field["minpoly"] = ring_.spell(
          product(small_factor(), dice_.one_in(2) ? document_.minpoly : small_factor()));
    }
  }

  Json& json_;
  Dice& dice_;
  const Document document_{json_};
  const Ring& ring_ = document_.ring;
};

}  // namespace

void forge_over_field(Json& certificate, Dice& dice) { FieldForger(certificate, dice).forge(); }

}  // namespace gbcert::naive

#include "checker/cluster/disk_shelf.hpp"

namespace gbcert::checker::cluster {
namespace {

Polynomial leading_terms(const Polynomial& p) {
  Polynomial leads;
  for (const Term& term : p.terms) {
    if (!leads.terms.empty() && leads.terms.back().id == term.id) continue;
    leads.terms.push_back({term.id, term.monomial, 1});
  }
  leads.terms.shrink_to_fit();
  return leads;
}

Ids sorted_and_distinct(Ids ids) {
  std::ranges::sort(ids);
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
  return ids;
}

}  // namespace

void DiskShelf::put(Line& line) {
  file_.append(std::exchange(line.polynomial, {}));
  file_.append(std::exchange(line.cofactors, {}));
}

void DiskShelf::give_back(Certificate& certificate) {
  for (std::size_t id = 0; id < certificate.lines.size(); ++id) {
    certificate.lines[id].polynomial = file_.read(2 * id);
    certificate.lines[id].cofactors = file_.read(2 * id + 1);
  }
  has_given_back_ = true;
}

void DiskShelf::open(Certificate& certificate, const Context& context) {
  if (has_given_back_) return;
  certificate_ = &certificate;
  sort_.emplace(certificate.ring);
  is_held_.resize(certificate.lines.size());
  if (certificate.rewrite_basis) {
    context.for_each("sorting", is_held_.size(), [&](Id id, auto, const Poll&) { outline(id); });
  }
  Ids inputs(certificate.input_count);
  std::iota(inputs.begin(), inputs.end(), 0);
  for (const Ids& ids : {inputs, certificate.basis.value_or(Ids()), certificate.members}) {
    hold(ids, context);
  }
  for (std::size_t k = 0; k < 2 * is_held_.size(); ++k) {
    certificate.term_count += std::min<std::size_t>(file_.bytes_of(k) / sizeof(Term), 16);
  }
}

Polynomial DiskShelf::polynomial(Id id) const {
  Polynomial p = file_.read(2 * std::size_t{id});
  sort_.value()(p);
  return p;
}

Polynomial DiskShelf::cofactors(Id id) const {
  Polynomial p = file_.read(2 * std::size_t{id} + 1);
  sort_.value()(p);
  return p;
}

void DiskShelf::outline(Id id) {
  Line& line = certificate_->lines[id];
  line.polynomial = leading_terms(polynomial(id));
  line.cofactors = leading_terms(cofactors(id));
}

void DiskShelf::hold(const Ids& ids, const Context& context) {
  tidy();
  Ids missing = sorted_and_distinct(ids);
  std::erase_if(missing, [&](Id id) { return is_held_[id]; });
  context.for_each("reading", missing.size(), [&](std::size_t k, auto, const Poll&) {
    certificate_->lines[missing[k]].polynomial = polynomial(missing[k]);
  });
  for (const Id id : missing) {
    is_held_[id] = true;
    certificate_->term_count += certificate_->polynomial(id).terms.size();
  }
}

// Makes just these polynomials whole, beside those that are held.
void DiskShelf::lend(Ids ids, const Context& context) {
  ids = sorted_and_distinct(std::move(ids));
  std::deque<Line>& lines = certificate_->lines;
  for (auto lent = lent_outlines_.begin(); lent != lent_outlines_.end();) {
    if (std::ranges::binary_search(ids, lent->first)) {
      ++lent;
      continue;
    }
    lines[lent->first].polynomial = std::move(lent->second);
    lent = lent_outlines_.erase(lent);
  }
  std::erase_if(ids, [&](Id id) { return is_held_[id] || lent_outlines_.contains(id); });
  // Reading may be cut short, and then no outline may pass for a whole polynomial.
  std::vector<Polynomial> whole(ids.size());
  context.for_each("reading", ids.size(),
                   [&](std::size_t k, auto, const Poll&) { whole[k] = polynomial(ids[k]); });
  for (std::size_t k = 0; k < ids.size(); ++k) {
    Polynomial& outline = lent_outlines_[ids[k]];
    outline = std::exchange(lines[ids[k]].polynomial, std::move(whole[k]));
  }
}

// Enough to fill every thread's lanes, and more while the steps are short.
Part DiskShelf::first_batch(Part steps, std::size_t threads) const {
  constexpr std::size_t kStepsPerThread = 16;
  constexpr std::size_t kBytesPerThread = std::size_t{2} << 20;
  Part batch{steps.first, 0};
  for (std::size_t bytes = 0; batch.count < steps.count; ++batch.count) {
    if (bytes > threads * kBytesPerThread && batch.count % (threads * kStepsPerThread) == 0) break;
    const std::size_t id = certificate_->input_count + batch.first + batch.count;
    bytes += file_.bytes_of(2 * id) + file_.bytes_of(2 * id + 1);
  }
  return batch;
}

void DiskShelf::visit_steps(Part steps, const Context& context,
                            const std::function<void(Part)>& check) {
  while (steps.count > 0) {
    const Part batch = first_batch(steps, context.threads);
    const Id first = certificate_->input_count + batch.first;
    std::vector<Polynomial> exchanged(batch.count);
    context.for_each("reading", batch.count, [&](std::size_t k, auto, const Poll&) {
      exchanged[k] = cofactors(first + k);
    });
    Ids used;
    for (std::size_t k = 0; k < batch.count; ++k) {
      used.push_back(first + k);
      for (const Term& term : leading_terms(exchanged[k]).terms) used.push_back(term.id);
    }
    lend(std::move(used), context);

    // If `check` throws, whole cofactors stay in place of their outline, which does no harm.
    const auto exchange_cofactors = [&] {
      for (std::size_t k = 0; k < batch.count; ++k) {
        std::swap(certificate_->lines[first + k].cofactors, exchanged[k]);
      }
    };
    exchange_cofactors();
    check(batch);
    exchange_cofactors();
    steps = {steps.first + batch.count, steps.count - batch.count};
  }
}

void DiskShelf::close(bool wants_all, const Context& context) {
  tidy();
  const Ids members = sorted_and_distinct(certificate_->members);
  context.for_each("reading", is_held_.size(), [&](Id id, auto, const Poll&) {
    Line& line = certificate_->lines[id];
    if (!is_held_[id]) line.polynomial = wants_all ? polynomial(id) : Polynomial();
    const bool is_wanted = wants_all || std::ranges::binary_search(members, id);
    line.cofactors = is_wanted ? cofactors(id) : Polynomial();
  });
}

}  // namespace gbcert::checker::cluster

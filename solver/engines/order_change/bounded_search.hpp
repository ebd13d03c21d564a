// A rival whose every stage is bounded. Under lex, the reducers of one small row can fill the
// memory, and a race would never get its turn back.
#pragma once

#include "solver/engines/order_change/detour.hpp"

namespace gbcert::solver {

template <class AnyField>
class BoundedSearch final : public Search<AnyField> {
 public:
  /// If one stage takes more than all that the favourite has conceded, the search starts again.
  BoundedSearch(const Task<AnyField>& task, SearchMaker<AnyField> make,
                const Search<AnyField>& favourite)
      : task_(task), make_(std::move(make)), favourite_(favourite) {}

  bool advance() override {
    constexpr std::uint64_t kWorkOfProduct = 32;
    if (!search_) search_ = make_(task_);
    const std::uint64_t bound = favourite_.concession();
    try {
      const MonomialTable::Ration ration(task_.table, bound / kWorkOfProduct);
      return search_->advance();
    } catch (const MonomialTable::RationSpent&) {
      lost_work_ = work() + bound;
      search_.reset();
      return true;
    }
  }

  std::uint64_t work() const override { return lost_work_ + (search_ ? search_->work() : 0); }

  Outcome<AnyField> conclude() override { return search_->conclude(); }

 private:
  Task<AnyField> task_;
  SearchMaker<AnyField> make_;
  const Search<AnyField>& favourite_;
  SearchPointer<AnyField> search_;
  std::uint64_t lost_work_ = 0;
};

}  // namespace gbcert::solver

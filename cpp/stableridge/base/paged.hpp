// A long array of which most entries are alike, and take almost no memory.
#pragma once

#include <cstdlib>
#include <memory>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

template <class T>
class Paged {
 public:
  Paged(Index size, T usual)
      // NOLINTNEXTLINE(*-no-malloc,*-owning-memory): the system lends calloc's pages only once they are
      // written
      : pages_(static_cast<std::uint32_t*>(std::calloc(size / kPage + 1, sizeof(std::uint32_t))), &std::free),
        values_(kPage, usual) {
    if (!pages_) throw std::bad_alloc();
  }

  /// Only entries that have been set may be written through this.
  T& operator[](Index i) { return values_[place(i)]; }
  T operator[](Index i) const { return values_[place(i)]; }

  /// It spoils all references to entries.
  void set(Index i, T value) {
    if (std::uint32_t& page = pages_.get()[i / kPage]; page == 0) {
      page = static_cast<std::uint32_t>(length(values_) / kPage);
      values_.resize(values_.size() + kPage, T{values_[0]});
    }
    (*this)[i] = value;
  }

 private:
  static constexpr Index kPage = 32;

  std::size_t place(std::size_t i) const { return std::size_t{pages_.get()[i / kPage]} * kPage + i % kPage; }

  /// For each page of entries, its number among the values. The first holds the usual value.
  std::unique_ptr<std::uint32_t, decltype(&std::free)> pages_;
  std::vector<T> values_;
};

}  // namespace stableridge::core

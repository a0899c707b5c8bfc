// Large arrays that are read at scattered places.
#pragma once

#include <cstddef>
#include <vector>

namespace stableridge::core {

/// Asks the system for huge pages under memory that is not yet written. They are quicker to get and to read.
void prefer_huge_pages(void* memory, std::size_t bytes);

template <class T>
std::vector<T> on_huge_pages(std::size_t count, T value = {}) {
  std::vector<T> values;
  values.reserve(count);
  prefer_huge_pages(values.data(), count * sizeof(T));
  values.assign(count, value);
  return values;
}

}  // namespace stableridge::core

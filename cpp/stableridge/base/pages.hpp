// Large arrays that are read at scattered places.
#pragma once

#include <cstddef>

namespace stableridge::core {

/// Asks the system for huge pages under memory that is not yet written. They are quicker to get and to read.
void prefer_huge_pages(void* memory, std::size_t bytes);

}  // namespace stableridge::core

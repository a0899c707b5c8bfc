// How much of the machine a container or a service may use.
#pragma once

#include <string>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// The CPUs that the least quota of the process's cgroup and those above it pays for, rounded up; or 0 if
/// there is none. `root` is put before each path, and is empty for the system's own files.
Index cpu_quota(const std::string& root);

}  // namespace stableridge::core

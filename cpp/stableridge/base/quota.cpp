#include "stableridge/base/quota.hpp"

#include <fstream>

namespace stableridge::core {
namespace {

/// Of one group's folder, in version 2 of cgroups or else version 1.
Index quota_in(const std::string& folder) {
  Index quota = 0;
  Index period = 0;
  if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
    std::ifstream(folder + "/cpu.cfs_quota_us") >> quota;
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? divide_up(quota, period) : 0;
}

}  // namespace

Index cpu_quota(const std::string& root) {
  const std::string mounts = root + "/sys/fs/cgroup";
  Index least = 0;
  // A container may see its own group as the top, under whatever name, so every level is tried.
  const auto climb = [&](const std::string& mount, std::string group) {
    for (bool more = true; more;) {
      if (const Index quota = quota_in(mount + group); quota > 0 && (least == 0 || quota < least))
        least = quota;
      more = group.find('/') != std::string::npos;
      if (more) group.erase(group.rfind('/'));
    }
  };
  climb(mounts, "");
  climb(mounts + "/cpu", "");
  // Each line is "number:controllers:group", with no controllers in version 2.
  std::ifstream groups(root + "/proc/self/cgroup");
  for (std::string number, controllers, group; std::getline(groups, number, ':') &&
                                               std::getline(groups, controllers, ':') &&
                                               std::getline(groups, group);) {
    if (controllers.empty()) climb(mounts, group);
    if (("," + controllers + ",").find(",cpu,") == std::string::npos) continue;
    climb(mounts + "/cpu", group);
    climb((mounts + "/").append(controllers), group);
  }
  return least;
}

}  // namespace stableridge::core

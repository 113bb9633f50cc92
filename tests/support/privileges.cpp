#include "support/privileges.hpp"

#include <unistd.h>

#include <array>
#include <future>
#include <stdexcept>

#ifdef __linux__
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

namespace h3m::test {
namespace {

/// On Linux each thread has its own capabilities. Without them, root is an ordinary user who owns the test's files.
bool drop_capabilities_of_thread() {
#ifdef __linux__
  // A command that root starts would get them back.
  for (const int capability : {CAP_CHOWN, CAP_DAC_OVERRIDE, CAP_DAC_READ_SEARCH, CAP_FOWNER}) {
    if (prctl(PR_CAPBSET_READ, capability) == 1 && prctl(PR_CAPBSET_DROP, capability) != 0) return false;
  }
  __user_cap_header_struct header{.version = _LINUX_CAPABILITY_VERSION_3, .pid = 0};
  std::array<__user_cap_data_struct, _LINUX_CAPABILITY_U32S_3> none{};
  return syscall(SYS_capset, &header, none.data()) == 0;
#else
  return false;
#endif
}

}  // namespace

void without_privileges(const std::function<void()>& part) {
  std::async(std::launch::async, [&] {
    if (geteuid() == 0 && !drop_capabilities_of_thread()) throw std::runtime_error("root cannot drop its privileges");
    part();
  }).get();
}

}  // namespace h3m::test

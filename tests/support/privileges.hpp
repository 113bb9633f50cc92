#pragma once

#include <functional>

namespace h3m::test {

/// Runs part of a test so that the permissions of files count, also if the user is root. The same holds for the
/// threads and the commands that this part starts.
void without_privileges(const std::function<void()>& part);

}  // namespace h3m::test

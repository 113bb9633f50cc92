#pragma once

#include <span>
#include <string>

#include "web/session.hpp"

/// The work behind the functions of h3mkit.h. Each sends its pieces, and returns a code of that header.
namespace h3m::web {

int lint_paths(const Session& session, std::span<const std::string> paths);
int fix_path(const Session& session, const std::string& path);
int diff_paths(const Session& session, const std::string& old_path, const std::string& new_path);
int view_path(const Session& session, const std::string& path);

}  // namespace h3m::web

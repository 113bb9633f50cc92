// The functions of h3mkit.h. No exception may pass them.

#include "h3mkit.h"

#include <exception>
#include <new>
#include <string>
#include <vector>

#include "h3m/version.hpp"
#include "web/jobs.hpp"

struct h3mkit_session : h3m::web::Session {
  using Session::Session;
};

namespace h3m::web {
namespace {

template <class Job>
int guarded(h3mkit_session* session, const Job& job) {
  if (session == nullptr) return H3MKIT_FAILURE;
  try {
    try {
      return job();
    } catch (const std::bad_alloc&) {
      session->send("error", "there is not enough memory");
    } catch (const std::exception& error) {
      session->send("error", error.what());
    }
    return H3MKIT_FAILURE;
  } catch (const Stopped&) {
    return H3MKIT_STOPPED;
  }
}

std::string required(const char* text, const std::string& what) {
  if (text == nullptr) throw Error(what + " is missing");
  return text;
}

}  // namespace
}  // namespace h3m::web

using h3m::web::guarded;
using h3m::web::required;

// NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): it views a literal.
const char* h3mkit_version() { return h3m::version().data(); }

h3mkit_session* h3mkit_open(h3mkit_receiver receiver, void* user) {
  return receiver != nullptr ? new (std::nothrow) h3mkit_session(receiver, user) : nullptr;
}

void h3mkit_close(h3mkit_session* session) { delete session; }

int h3mkit_set(h3mkit_session* session, const char* option, const char* value) {
  return guarded(session, [&] {
    session->set(required(option, "the name of the option"), value != nullptr ? value : "");
    return H3MKIT_CLEAN;
  });
}

int h3mkit_choices(h3mkit_session* session) {
  return guarded(session, [&] {
    session->send("choices", h3m::web::choices_as_json());
    return H3MKIT_CLEAN;
  });
}

int h3mkit_lint(h3mkit_session* session, const char* const* paths, size_t count) {
  return guarded(session, [&] {
    if (paths == nullptr || count == 0) throw h3m::Error("a path is missing");
    std::vector<std::string> all;
    all.reserve(count);
    for (size_t index = 0; index < count; ++index) all.push_back(required(paths[index], "a path"));
    return lint_paths(*session, all);
  });
}

int h3mkit_diff(h3mkit_session* session, const char* old_path, const char* new_path) {
  return guarded(session,
                 [&] { return diff_paths(*session, required(old_path, "a path"), required(new_path, "a path")); });
}

int h3mkit_fix(h3mkit_session* session, const char* path) {
  return guarded(session, [&] { return fix_path(*session, required(path, "a path")); });
}

int h3mkit_view(h3mkit_session* session, const char* path) {
  return guarded(session, [&] { return view_path(*session, required(path, "a path")); });
}

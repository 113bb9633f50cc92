#include <fmt/format.h>

#include "h3m/diff/detail/report/html_report.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/viewer/detail/page.hpp"
#include "web/jobs.hpp"

namespace h3m::web {
namespace {

void send_review(const Session& session, const diff::Review& review) {
  const std::string& format = session.format;
  if (format.empty() || format == "text") return session.send("output", to_text(review));
  if (format == "json") return session.send("output", to_json(review));
  if (format == "markdown") return session.send("output", to_markdown(review));
  if (format == "html") return session.send("output", to_html(review));
  if (format != "viewer") throw Error(fmt::format("changes have no format \"{}\"", format));
  for_each_block(diff::detail::page_report(review), [&](const std::string& name, const viewer::DataBlock& block) {
    session.send(name.c_str(), block.text());
  });
}

}  // namespace

int diff_paths(const Session& session, const std::string& old_path, const std::string& new_path) {
  const diff::Review review = diff::review_paths(old_path, new_path,
                                                 {.old_encoding = session.encoding,
                                                  .new_encoding = session.encoding,
                                                  .pictures = session.format == "html" || session.format == "viewer",
                                                  .sprites = session.game ? &session.game->library : nullptr});
  if (review.is_collection && review.files.empty() && review.unchanged == 0)
    throw Error(fmt::format("no maps found in {} or {}", review.old_path, review.new_path));
  send_review(session, review);
  session.send("summary", to_summary(review));
  return review.files.empty() ? H3MKIT_CLEAN : H3MKIT_FINDINGS;
}

}  // namespace h3m::web

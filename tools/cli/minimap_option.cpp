#include "cli/minimap_option.hpp"

#include <utility>

#include "cli/output.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::cli {

void MinimapOption::add_to(Command& command, std::string help) {
  command.option("-o,--output", "FILE.png", output_, std::move(help));
  command.number("--scale", scale_, 1, Minimap::max_scale, "Pixels to a tile in the picture");
}

void MinimapOption::check(const std::string& input) const {
  if (is_wanted() && !is_the_only_output() && !ascii_lower(to_utf8(output_)).ends_with(".png"))
    throw UsageError("-o takes the picture, so its name must end in .png");
  refuse_to_overwrite(output_, {&input, 1});
}

int MinimapOption::scale_for(const Map& map) const {
  constexpr int usual_width = 640;
  return scale_ != 0 ? scale_ : Minimap::scale_to_fit(map, usual_width);
}

void MinimapOption::write(Context& context, const Minimap& minimap) const {
  write_output(context, output_, to_png(minimap.side_by_side()));
}

}  // namespace h3m::cli

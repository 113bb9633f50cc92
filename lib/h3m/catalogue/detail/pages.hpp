#pragma once

#include <string>

#include "h3m/catalogue/detail/assets.hpp"
#include "h3m/catalogue/detail/contents.hpp"
#include "h3m/catalogue/detail/site.hpp"

/// The HTML of a catalogue. It holds no script and no style of its own.
namespace h3m::catalogue {

std::string list_html(const SiteOptions& options, const Asset& list, const Asset& descriptions);

/// Of a map or a campaign. All but the viewer and its findings can be read without JavaScript.
std::string page_html(const Contents& contents, const Page& page, const SiteOptions& options);

}  // namespace h3m::catalogue

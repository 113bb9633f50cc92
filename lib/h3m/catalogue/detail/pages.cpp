#include "h3m/catalogue/detail/pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <vector>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/catalogue/detail/words.hpp"
#include "h3m/detail/replaced.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::catalogue {
namespace {

/// Browsers differ in whether 'self' covers a folder on the disk. No page from the web may load from "file:".
constexpr std::string_view security_policy =
    "default-src 'none'; script-src 'self' file:; style-src 'self' file:; img-src 'self' file: data:; base-uri 'none'; "
    "form-action 'none'; require-trusted-types-for 'script'";

struct Document {
  std::string_view kind;  ///< The class of its body.
  std::string_view root;  ///< The way from it to the catalogue's folder.
  std::string title;
  std::string head;
  std::string body;
};

std::string html_of(const Document& document) {
  return fmt::format(R"({0}<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{1}">
<title translate="no">{2}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="{3}{4}">
<script src="{3}{5}"></script>
{6}</head>
<body class="{7}">
{8}</body>
</html>
)",
                     byte_order_mark, security_policy, escape_html(document.title), document.root, site_style().link(),
                     site_script().link(), document.head, document.kind, document.body);
}

std::string url_encoded(std::string_view path) {
  std::string url;
  for (const char character : path) {
    const bool is_plain = (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
                          (character >= '-' && character <= '9') || character == '_';
    url += is_plain ? std::string(1, character) : fmt::format("%{:02X}", static_cast<unsigned char>(character));
  }
  return url;
}

/// An element with text from a map, or with the name of a file. A browser that translates the page leaves it as it is.
std::string verbatim(std::string_view tag, std::string_view text, std::string_view language = {}) {
  return fmt::format(R"(<{0} translate="no" lang="{1}">{2}</{0}>)", tag, escape_html(language), escape_html(text));
}

/// The script puts the name of the language in place of its tag.
std::string language_element(const Page& page) {
  return fmt::format(R"(<span class="language">{}</span>)", escape_html(page.language));
}

std::string title_link(const Page& page) {
  return fmt::format(R"(<a href="../{}">{}</a>)", page_file(page), verbatim("span", page.title, page.language));
}

std::string picture_element(const Page& page) {
  if (!page.has_picture) return R"(<span class="minimap"></span>)";
  return fmt::format(R"(<img class="minimap" src="../{}" alt="" loading="lazy">)", picture_file(page));
}

/// As the list shows a map, with one more line.
std::string card_of(const Page& page, std::string_view remark, bool with_description = false) {
  std::vector<std::string> facts{escape_html(page.format)};
  if (page.map)
    facts.insert(facts.begin(), {size_name(page.map->size), counted(std::ssize(page.map->players), "player")});
  if (!page.language.empty()) facts.push_back(language_element(page));
  if (!page.findings.empty()) facts.push_back(findings_in_words(page));
  const std::string description = with_description ? fmt::format("<div class=\"description faint\">{}</div>",
                                                                 verbatim("p", page.description, page.language))
                                                   : "";
  return fmt::format("<li class=\"card\">{}<div><h3>{}</h3><p>{}</p><p class=\"faint\">{}</p>{}</div></li>\n",
                     picture_element(page), title_link(page), remark, joined(facts, " · "), description);
}

std::string start_of(std::string_view text, std::size_t most_characters) {
  std::size_t end = 0;
  for (; end < text.size() && most_characters > 0; --most_characters) end += first_character(text.substr(end)).size;
  return line_for_readers(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

std::string players_in_words(const MapFacts& map) {
  if (map.players.empty()) return "None";
  std::string words = std::to_string(map.players.size());
  if (map.humans < std::ssize(map.players)) words += fmt::format(", of which {} can be human", map.humans);
  if (map.teams < std::ssize(map.players)) words += "; " + counted(map.teams, "team");
  return words;
}

std::string players_table(const MapFacts& map) {
  if (map.players.empty()) return "";
  const bool has_teams = map.teams < std::ssize(map.players);
  std::string rows;
  for (const PlayerFacts& player : map.players) {
    const std::string_view who = !player.can_be_human     ? "Computer"
                                 : player.can_be_computer ? "Human or computer"
                                                          : "Human";
    rows += fmt::format("<tr><th scope=\"row\" class=\"colour\">{}</th><td>{}</td>{}<td>{}</td></tr>\n",
                        escape_html(player.colour), who, has_teams ? fmt::format("<td>{}</td>", player.team) : "",
                        escape_html(factions_in_words(player.factions)));
  }
  return fmt::format(
      "<h2>Players</h2>\n<table id=\"players\">\n"
      "<tr><th>Colour</th><th>Played by</th>{}<th>Town</th></tr>\n{}</table>\n",
      has_teams ? "<th>Team</th>" : "", rows);
}

/// The parts of one page.
class PageWriter {
 public:
  PageWriter(const Contents& contents, const Page& page, const SiteOptions& options)
      : contents_(contents), page_(page), file_(contents.files[page.file]), options_(options) {}

  [[nodiscard]] Document map_document() const {
    const std::string without_script = fmt::format(
        "<noscript><a href=\"../{}\">&larr; All maps</a>{}{}"
        "<p>The map and its findings need JavaScript.</p></noscript>\n",
        index_file, verbatim("h1", page_.title, page_.language), picture_element(page_));
    return {.kind = "map-page",
            .root = "../",
            .title = window_title(),
            .head = preview() + fmt::format("<script defer src=\"../{}?{:08x}\"></script>\n", viewer_data_file(page_),
                                            page_.data_stamp >> 32),
            .body = fmt::format(
                "{}<aside id=\"info\" aria-label=\"About the map\" data-title=\"{}\" data-language=\"{}\">\n"
                "{}{}{}{}{}{}<div id=\"findings\"></div>\n{}</aside>\n",
                viewer_body(), escape_html(page_.title), escape_html(page_.language), without_script,
                place_in_campaign(), description(), download(), facts(), players_table(*page_.map), relatives())};
  }

  [[nodiscard]] Document campaign_document() const {
    return {.kind = "campaign-page",
            .root = "../",
            .title = window_title(),
            .head = preview(),
            .body = fmt::format(R"(<header><a id="back" href="../{}">&larr; All maps</a>
<div id="heading">{}<p id="subtitle">A campaign of {}</p></div><button type="button" id="theme"></button></header>
<main id="info">
{}{}{}{}{}{}</main>
)",
                                index_file, verbatim("h1", page_.title, page_.language),
                                counted(std::ssize(page_.scenarios), "map"), description(), download(), facts(),
                                scenarios(), campaign_findings(), relatives())};
  }

 private:
  [[nodiscard]] std::string window_title() const { return page_.title + " · " + options_.title; }

  /// For search engines, and for chats that show what a link leads to.
  [[nodiscard]] std::string preview() const {
    if (page_.description.empty()) return "";
    return fmt::format("<meta name=\"description\" translate=\"no\" content=\"{}\">\n",
                       escape_html(start_of(page_.description, 200)));
  }

  [[nodiscard]] std::string place_in_campaign() const {
    if (!page_.campaign) return "";
    const Page& campaign = contents_.pages[*page_.campaign];
    return fmt::format("<p id=\"campaign\">Map {} of {} in the campaign {}</p>\n", page_.scenario,
                       campaign.scenarios.size(), title_link(campaign));
  }

  [[nodiscard]] std::string description() const {
    if (page_.description.empty()) return "";
    return fmt::format("<div id=\"description\">{}</div>\n", verbatim("p", page_.description, page_.language));
  }

  [[nodiscard]] std::string download() const {
    if (!file_.has_download) return "";
    return fmt::format("<p><a id=\"download\" href=\"../{}\" download>Download the {} ({} KB)</a></p>\n",
                       url_encoded(download_file(file_)), file_.is_campaign ? "campaign" : "map",
                       with_separators((file_.size + 1023) / 1024));
  }

  [[nodiscard]] std::string facts() const {
    std::string rows;
    const auto add = [&](std::string_view name, const std::string& html) {
      rows += fmt::format("<dt>{}</dt><dd>{}</dd>\n", name, html);
    };
    if (!page_.author.empty()) add("Author", verbatim("span", page_.author, page_.language));
    if (page_.map) {
      const MapFacts& map = *page_.map;
      const std::string tiles = fmt::format("{0} × {0}", map.size);
      add("Size", fmt::format("{}{}, {} underground", size_name(map.size),
                              size_name(map.size) == tiles ? "" : " (" + tiles + ")", map.levels > 1 ? "with" : "no"));
      add("Players", players_in_words(map));
      add("Difficulty", escape_html(capitalised(map.difficulty)));
      add("Victory", escape_html(victory_in_words(map.victory)));
      add("Loss", escape_html(loss_in_words(map.loss)));
      if (map.level_limit > 0) add("Hero level", fmt::format("{} at most", map.level_limit));
      add("Towns", std::to_string(map.towns));
      add("Water", map.water > 0 ? fmt::format("{:.0f}%", std::max(1.0, map.water)) : "None");
    }
    if (!page_.language.empty()) add("Language", language_element(page_));
    add("Format", escape_html(format_in_words(page_)));
    add("File", file_names());
    return fmt::format("<dl id=\"facts\">\n{}</dl>\n", rows);
  }

  [[nodiscard]] std::string file_names() const {
    if (!options_.paths) return verbatim("span", printable(file_.name()));
    std::string paths;
    for (const Copy& copy : file_.copies)
      paths += verbatim("div", printable(copy.path) + (page_.scenario > 0 ? fmt::format("!/{}", page_.scenario) : ""));
    return paths;
  }

  [[nodiscard]] std::string relatives() const {
    if (page_.relatives.empty()) return "";
    std::string cards;
    for (const Relative& relative : page_.relatives) {
      const Page& other = contents_.pages[relative.page];
      cards += card_of(other, relation_in_words(relative.relationship) + (other.campaign ? " (in a campaign)" : ""));
    }
    const std::string link = fmt::format(
        "<p><a id=\"family\" href=\"../{}#family={}\">Show all {} maps of this family in the list</a></p>\n",
        index_file, page_.address, page_.family_size);
    return fmt::format("<h2>Related {}</h2>\n<ul id=\"relatives\" class=\"cards\">\n{}</ul>\n{}",
                       page_.map ? "maps" : "campaigns", cards, page_.map ? link : "");
  }

  [[nodiscard]] std::string scenarios() const {
    std::string cards;
    for (int number = 0; const std::optional<std::size_t>& scenario : page_.scenarios) {
      ++number;
      cards += scenario ? card_of(contents_.pages[*scenario], fmt::format("Map {}", number), true)
                        : fmt::format(
                              "<li class=\"card\"><span class=\"minimap\"></span><p>Map {} cannot be read.</p></li>\n",
                              number);
    }
    return fmt::format("<h2>Maps</h2>\n<ol id=\"scenarios\" class=\"cards\">\n{}</ol>\n", cards);
  }

  [[nodiscard]] std::string campaign_findings() const {
    if (page_.findings.empty()) return "";
    std::string rows;
    for (const lint::Finding& finding : page_.findings) {
      rows +=
          fmt::format("<li><b>{}:</b> <span>{}</span></li>\n", capitalised(std::string(to_string(finding.severity))),
                      escape_html(printable(finding.message)));
    }
    return fmt::format("<h2>Findings</h2>\n<ul id=\"campaign-findings\">\n{}</ul>\n", rows);
  }

  const Contents& contents_;
  const Page& page_;
  const SourceFile& file_;
  const SiteOptions& options_;
};

}  // namespace

std::string list_html(const SiteOptions& options, const Asset& list, const Asset& descriptions) {
  return html_of({.kind = "list-page",
                  .title = options.title,
                  .head = fmt::format("<script defer src=\"{}\"></script>\n"
                                      "<script defer fetchpriority=\"low\" src=\"{}\"></script>\n",
                                      list.link(), descriptions.link()),
                  .body = replaced(std::string(list_body()), "{title}", escape_html(options.title))});
}

std::string page_html(const Contents& contents, const Page& page, const SiteOptions& options) {
  const PageWriter writer(contents, page, options);
  return html_of(page.map ? writer.map_document() : writer.campaign_document());
}

}  // namespace h3m::catalogue

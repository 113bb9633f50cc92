#pragma once

#include "h3m/source/load.hpp"
#include "h3m/translation/po.hpp"

namespace h3m {

struct ExportOptions {
  bool editor_names = false;  ///< Also what only the editor shows: the names of events, rumors and scripts.
};

/// All that players can read in a map or a campaign, in file order and still untranslated. Each context says where the
/// string stands. ERM scripts are left out, and a hero's name comes once however often it is stored.
PoFile export_strings(const Document& document, const ExportOptions& options = {});

}  // namespace h3m

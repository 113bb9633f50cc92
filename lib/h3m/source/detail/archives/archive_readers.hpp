#pragma once

#include <memory>
#include <string_view>

#include "h3m/format/detail/archive_signatures.hpp"
#include "h3m/game/game_archive.hpp"
#include "h3m/source/detail/archives/archive.hpp"
#include "h3m/source/detail/archives/unpack_budget.hpp"

namespace h3m::detail {

using SharedBudget = std::shared_ptr<UnpackBudget>;

/// `archive` lies in `content`. `named_as_volume` says that the name is that of one part of several.
std::unique_ptr<ArchiveReader> open_with_libarchive(Content content, FoundArchive archive, bool named_as_volume,
                                                    SharedBudget budget);
std::unique_ptr<ArchiveReader> open_game_archive(Content content, GameArchiveKind kind, SharedBudget budget);

/// As `ArchiveReader::open`, with the budget of the archive around this one.
std::unique_ptr<ArchiveReader> open_archive(const Content& content, std::string_view name, SharedBudget budget);

}  // namespace h3m::detail

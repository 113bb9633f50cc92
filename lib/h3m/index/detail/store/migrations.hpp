#pragma once

#include <cstdint>
#include <span>

#include "h3m/detail/embedded_file.hpp"
#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::detail {

// The files under db/.
std::span<const EmbeddedFile> index_migrations();
std::span<const EmbeddedFile> index_one_map();
std::span<const EmbeddedFile> index_queries();

}  // namespace h3m::detail

namespace h3m::index::detail {

/// "H3Mi", in the header of the database.
inline constexpr std::int64_t application_id = 0x48334D69;

/// Runs the migrations that the database has not had, all or none. Its version is the number of those it has had.
void migrate(Connection& connection, std::span<const h3m::detail::EmbeddedFile> migrations);

/// An empty database in memory, with all that SQL rules can use.
Connection one_map_connection();

}  // namespace h3m::index::detail

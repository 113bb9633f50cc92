-- Maps on which two or more humans can be allies against the rest.
-- The inner query groups the players of each map by team, and HAVING picks among the groups.
SELECT name, size, players, teams, path
FROM maps
WHERE teams > 1 AND map_id IN (
  SELECT map_id FROM players WHERE human GROUP BY map_id, team HAVING count(*) >= 2
)
ORDER BY size, name, path;

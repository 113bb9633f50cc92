-- The maps with errors, and the rules that they break.
-- A query in the list of columns runs once for each row.
SELECT
  path,
  errors,
  (SELECT group_concat(DISTINCT rule) FROM findings f WHERE f.map_id = m.map_id AND severity = 'error') AS rules
FROM maps m
WHERE errors > 0
ORDER BY errors DESC, path;

-- All findings of one lint rule.
-- "h3mlint --list-rules" has the ids.
-- :rule = key-tent-missing
SELECT path, x, y, z, severity, message
FROM findings
JOIN maps USING (map_id)
WHERE rule = :rule
ORDER BY path, z, y, x;

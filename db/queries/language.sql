-- One map of each family in a language, without errors.
-- With max(), the other columns come from the same row: here the version with the most objects.
-- :language = en
SELECT name, author, size, players, members, max(objects) AS objects, path
FROM maps JOIN families USING (path)
WHERE language = :language AND errors = 0
GROUP BY family_id
ORDER BY name, path;

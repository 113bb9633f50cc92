-- The authors that maps name, with the number of their maps.
-- count(DISTINCT ...) counts all versions of a map as one.
SELECT author, count(DISTINCT family_id) AS maps, group_concat(DISTINCT language) AS languages
FROM maps JOIN families USING (path)
WHERE author IS NOT NULL
GROUP BY author
ORDER BY maps DESC, author;

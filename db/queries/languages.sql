-- How many maps there are in each language.
-- GROUP BY puts all rows with NULL, where the language is not sure, into one group.
SELECT language, count(*) AS maps
FROM maps
GROUP BY language
ORDER BY maps DESC, language;

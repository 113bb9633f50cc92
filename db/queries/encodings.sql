-- How many maps there are in each code page.
-- FILTER counts only some rows of a group.
SELECT encoding, count(*) AS maps, count(*) FILTER (WHERE encoding_confidence < 0.9) AS unsure
FROM maps
GROUP BY encoding
ORDER BY maps DESC, encoding;

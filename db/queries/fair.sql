-- Maps on which humans fight each other and none of them is worst off. It needs "h3mindex update --starts".
-- A comparison is 1 or 0, so its maximum says whether it holds for any row of the group.
-- :humans = 2
SELECT name, size, humans, min(starts.mines) AS fewest_mines, max(starts.mines) AS most_mines,
       min(days_to_opponent) AS days_to_opponent, path
FROM maps JOIN starts USING (map_id) JOIN players USING (map_id, player)
WHERE humans >= :humans AND human
GROUP BY path
HAVING count(DISTINCT team) >= 2 AND max(starts.towns > 0) AND NOT max(worst_off)
ORDER BY size, name, path;

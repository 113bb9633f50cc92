-- id: no-free-armies
-- family: tournament
-- severity: warning
-- summary: A strong monster always joins for free.
-- advice: Make it at least friendly, so that joining depends on the hero.
SELECT printf('%s of level %d always joins for free', coalesce(creature, 'A random monster'), level) AS message, object_id
FROM monsters
WHERE disposition = 'compliant' AND level >= 5;

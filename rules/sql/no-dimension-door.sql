-- id: no-dimension-door
-- family: tournament
-- severity: error
-- summary: Dimension Door can be learned.
-- advice: Ban the spell and the artifacts that teach it, and take it out of scrolls, rewards and spell books.
SELECT 'Dimension Door is not banned, so mage guilds can teach it' AS message, NULL AS object_id
WHERE NOT EXISTS (SELECT 1 FROM bans WHERE kind = 'spell' AND name = 'Dimension Door')
UNION ALL
SELECT 'Dimension Door is given by a ' || source, object_id
FROM spells WHERE spell = 'Dimension Door'
UNION ALL
SELECT artifact || ' teaches Dimension Door', object_id
FROM artifacts WHERE artifact IN ('Tome of Air Magic', 'Spellbinder''s Hat');

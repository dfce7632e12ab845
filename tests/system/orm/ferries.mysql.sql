CREATE TABLE `boats` (
  `id` binary(16) NOT NULL,
  `story` mediumtext NOT NULL,
  `miles` bigint unsigned NOT NULL,
  `draught` double NOT NULL,
  `afloat` bit(1) NOT NULL,
  `built` year,
  `extras` set('bar', 'cabins'),
  `berth` point NOT NULL,
  `seen` datetime(6) NOT NULL DEFAULT CURRENT_TIMESTAMP(6),
  PRIMARY KEY (`id`),
  KEY `by_story` (`story`(20), `built`),
  FULLTEXT KEY `words` (`story`),
  SPATIAL KEY `place` (`berth`)
) ENGINE=InnoDB;
CREATE TABLE `repairs` (
  `boat_id` binary(16) NOT NULL,
  `id` int NOT NULL AUTO_INCREMENT,
  `story` text NOT NULL,
  PRIMARY KEY (`boat_id`, `id`),
  KEY (`id`),
  UNIQUE KEY `by_story` (`story`(40)),
  FOREIGN KEY (`boat_id`) REFERENCES `boats` (`id`)
) ENGINE=InnoDB;

class_name FrissonMapping
extends Resource
## Your own scenes for the things in a level. Each is placed with its -z to the front.

## Stands at each monster's marker, and comes after the player in a chase.
@export var monster: PackedScene
## Replaces the leaves of every door. Its set_open(is_open: bool) is called, if it has one.
@export var door: PackedScene
## Added at an event's marker when it happens. A key is an event's name or behaviour, as "whisper".
@export var events: Dictionary[String, PackedScene] = {}
## Replaces the furniture of a kind, such as "wardrobe".
@export var furniture: Dictionary[String, PackedScene] = {}

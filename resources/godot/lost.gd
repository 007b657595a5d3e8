@tool
class_name FrissonLost
extends Node3D
## Stands in for a room, door or marker that the level once had, and keeps what hangs on it.

@export var former_name := ""


func _ready() -> void:
	for warning: String in _get_configuration_warnings():
		push_warning(warning)


func _get_configuration_warnings() -> PackedStringArray:
	if get_child_count() == 0:
		return []
	var names := PackedStringArray(get_children().map(func(node: Node) -> String: return node.name))
	return [tr("%s is gone from the level. It still holds: %s") % [former_name, ", ".join(names)]]

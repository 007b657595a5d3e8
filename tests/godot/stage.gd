extends SceneTree
## What the checks share. Each prints its findings as lines of JSON that begin with RESULT.

var main: Node3D
var level: FrissonLevel
var player: FrissonPlayer


## Opens the project's own scene with another model in it, and without monsters.
func open(model: String) -> void:
	if main != null:
		main.free()
	main = load("res://main.tscn").instantiate()
	main.get_node("Level").free()
	level = load(model).instantiate()
	main.add_child(level)
	player = main.get_node("Player")
	main.get_node("Recorder").folder = "res://runs"
	root.add_child(main)
	await frames(4)


func frames(count: int) -> void:
	for frame: int in count:
		await physics_frame


func report(result: Dictionary) -> void:
	print("RESULT ", JSON.stringify(result))

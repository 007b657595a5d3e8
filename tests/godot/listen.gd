extends "stage.gd"
## Stands in each room of the path, twice over, and saves what Godot's mixer put out.

const STAY_SECONDS := 2.5


func _initialize() -> void:
	var recorder := AudioEffectRecord.new()
	AudioServer.add_bus_effect(0, recorder)
	recorder.set_recording_active(true)
	await open("res://tones.glb")
	for id: float in level.cue_sheet.path + level.cue_sheet.path:
		player.position = level.rooms[int(id)].get_child(0).position
		await create_timer(STAY_SECONDS).timeout
	recorder.set_recording_active(false)
	recorder.get_recording().save_to_wav("res://heard.wav")
	quit()

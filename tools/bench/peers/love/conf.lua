function love.conf(t)
  t.window.width = 1280
  t.window.height = 720
  t.window.vsync = 0
  t.modules.audio = false
  t.modules.sound = false
end

-- The scenes of inkframe-game.js, in LÖVE. contestant.js describes the turns.
local lg = love.graphics
local NAMES = { "Score", "Gold", "HP", "Ammo", "Level", "Wave", "Time" }

local passages = {}
for line in io.lines(os.getenv("BENCH_TEXT")) do passages[#passages + 1] = line end

local function makeSprites()
  local pixels = love.image.newImageData(8, 8)
  pixels:mapPixel(function(x, y) return (x + 1) / 8, (y + 1) / 8, 1, 1 end)
  local sprites = {}
  for i = 0, 19999 do
    sprites[i + 1] = {
      x = i * 7919 % 12791 / 10,
      y = i * 104729 % 7193 / 10,
      speed = 0.25 + i % 7 / 4,
      angle = i / 100,
    }
  end
  return lg.newImage(pixels), sprites
end

local scenes = {}

function scenes.paragraph()
  return function(frame)
    lg.printf("Day " .. frame .. ". " .. passages[frame % #passages + 1], 10, 2, 1260, "justify")
  end
end

function scenes.labels()
  return function(frame)
    for i = 0, 999 do
      local text = NAMES[i % #NAMES + 1] .. " " .. (i * 37 + frame * 7) % 10000
      lg.print(text, i % 18 * 70, math.floor(i / 18) * 12 + 4)
    end
  end
end

function scenes.sprites()
  local image, sprites = makeSprites()
  return function(frame)
    for i = 1, #sprites do
      local s = sprites[i]
      lg.draw(image, (s.x + s.speed * frame) % 1280, s.y, s.angle + frame / 50, 1, 1, 4, 4)
    end
  end
end

scenes["sprite-batch"] = function()
  local image, sprites = makeSprites()
  local batch = lg.newSpriteBatch(image, #sprites, "stream")
  return function(frame)
    batch:clear()
    for i = 1, #sprites do
      local s = sprites[i]
      batch:add((s.x + s.speed * frame) % 1280, s.y, s.angle + frame / 50, 1, 1, 4, 4)
    end
    lg.draw(batch)
  end
end

function scenes.retained()
  local text = lg.newText(lg.getFont())
  text:setf(passages[1], 1260, "justify")
  return function() lg.draw(text, 10, 2) end
end

function scenes.heap()
  local lp = love.physics
  lp.setMeter(50)
  local world = lp.newWorld(0, 490)
  local function add(type, x, y, shape)
    local body = lp.newBody(world, x, y, type)
    lp.newFixture(body, shape, 1):setFriction(0.3)
    return body
  end
  local pixels = love.image.newImageData(16, 16)
  pixels:mapPixel(function(x, y) return (x + 1) / 16, (y + 1) / 16, 1, 1 end)
  local image = lg.newImage(pixels)
  add("static", 0, 0, lp.newChainShape(false, 0, -2000, 0, 700, 800, 700, 800, -2000))
  add("kinematic", 400, 570, lp.newRectangleShape(200, 16)):setAngularVelocity(0.5)
  local bodies = {}
  for i = 0, 999 do
    local row = math.floor(i / 40)
    local shape = (i + row) % 2 == 1 and lp.newCircleShape(8) or lp.newRectangleShape(16, 16)
    bodies[i + 1] = add("dynamic", 9 + i % 40 * 20 + row % 3, 550 - row * 18, shape)
  end
  for _ = 1, 150 do world:update(1 / 60) end
  return function()
    world:update(1 / 60)
    for i = 1, #bodies do
      local x, y = bodies[i]:getPosition()
      lg.draw(image, x, y, bodies[i]:getAngle(), 1, 1, 8, 8)
    end
  end
end

local drawScene
local times, count, frameStart, turnEnd = {}, 0, 0, 0

local function now() return love.timer.getTime() * 1000 end

function love.load()
  local file = assert(io.open(os.getenv("BENCH_FONT"), "rb"))
  lg.setFont(lg.newFont(love.filesystem.newFileData(file:read("*a"), "font.ttf"), 12))
  file:close()
  drawScene = scenes[os.getenv("BENCH_SCENE")]()
  -- The standard loop sleeps for a millisecond in each frame, which is not work.
  love.timer.sleep = function() end
end

-- A frame lasts from one update to the next.
function love.update()
  local time = now()
  if count > 0 then times[#times + 1] = time - frameStart end
  count, frameStart = count + 1, time
  if time < turnEnd then return end
  if #times > 0 then
    io.write(table.concat(times, " "), "\n")
    io.flush()
    times = {}
  end
  local length = io.read("*l")
  frameStart = now()
  turnEnd = length and frameStart + tonumber(length)
end

local function savePicture(pixels)
  local file = assert(io.open(os.getenv("BENCH_PICTURE"), "wb"))
  file:write(pixels:encode("png"):getString())
  file:close()
end

function love.draw()
  if turnEnd then return drawScene(count) end
  drawScene(0)
  if os.getenv("BENCH_PICTURE") then lg.captureScreenshot(savePicture) end
  love.event.quit()
end

function love.errorhandler(message)
  io.stderr:write(debug.traceback(message), "\n")
  os.exit(1)
end

const displays = process.env.TEST_DISPLAYS?.split(',');
if (displays) process.env.DISPLAY = displays[Number(process.env.VITEST_POOL_ID) % displays.length];

// Becomes zeromq/index.js in the kernel's folder. The bundled zeromq has binaries for the common
// platforms. On another, the kernel takes the zeromq that the project has compiled for itself.
function loadZeromq() {
  try {
    return require('./lib/index.js');
  } catch (cause) {
    if (isInstalled()) return require('zeromq');

    const platform = `${process.platform} on ${process.arch}`;
    const remedy = 'Run `npm install zeromq` where fakermaker is installed, which compiles one.';
    throw new Error(`The kernel has no ZeroMQ binary that loads in ${platform}. ${remedy}`, {
      cause,
    });
  }
}

function isInstalled() {
  try {
    return Boolean(require.resolve('zeromq'));
  } catch {
    return false;
  }
}

module.exports = loadZeromq();

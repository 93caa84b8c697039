// Node cannot tell the names of these exports without running the file.
module.exports = Object.assign({}, { volume: 11, shout: (text) => text.toUpperCase() });

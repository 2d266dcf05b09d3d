export default {
  test: { pool: 'vmThreads', globals: true, setupFiles: JSON.parse(process.env.SETUP_FILES) },
};

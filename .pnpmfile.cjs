// To install one of our packages from git, pnpm runs `pnpm install` in its folder, as a script called `pnpm-install`.
// That would install the whole workspace, test frameworks included. This narrows it to what the build needs.
const { npm_lifecycle_event: script, npm_package_name: name } = process.env;

module.exports = {
  hooks: {
    updateConfig: (config) =>
      script === 'pnpm-install' ? { ...config, filter: [`${name}...`, 'failure-internal'] } : config,
  },
};

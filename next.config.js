/** @type {import("next").NextConfig} */
export default {
  distDir: process.env.COFFER_BUILD_DIR || ".next",
  // `npm run check` runs tsc, so a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["pdfkit", "fontkit"],
  turbopack: { root: process.cwd() },
  experimental: {
    // With the default short numeric ids, two modules have been given the same one, and calls reached the wrong module.
    turbopackModuleIds: "named",
    // Writing the cache slows the first build, and most installations build only once per version.
    turbopackFileSystemCacheForBuild: false,
  },
  allowedDevOrigins: ["127.0.0.1"],
  agentRules: false,
  poweredByHeader: false,
};

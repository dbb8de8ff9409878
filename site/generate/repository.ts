// The README cannot know where its repository is, but the build of the site may.

/** The repository's address on the web. A clone's remote is not used, since it may be private. */
export function repositoryOf(
  env: Record<string, string | undefined>,
  { repository }: { repository?: string | { url: string } },
): string | undefined {
  const { SITE_REPOSITORY, GITHUB_SERVER_URL, GITHUB_REPOSITORY } = env
  const listed = typeof repository === 'object' ? repository.url : repository
  return [SITE_REPOSITORY, GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`, listed]
    .map((address) => address?.replace(/^git\+|\.git$/g, ''))
    .find((address) => address?.startsWith('https://'))
}

/** Markdown whose section "Install" starts by saying where to clone from. */
export const withRepository = (markdown: string, address: string | undefined): string =>
  address
    ? markdown.replace(
        /^## Install\n/m,
        (heading) =>
          `${heading}\nTo get a clone of [the repository](${address}):\n\n\`\`\`sh\ngit clone ${address}\n\`\`\`\n`,
      )
    : markdown

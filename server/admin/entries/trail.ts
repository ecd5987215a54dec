/** The page of the inbox that was last in view, so that an entry can lead back to it, and to its neighbours. */
export const trail: { href?: string; ids: string[]; lastOpened?: string } = { ids: [] };

// What Python tells the desk. Fields that are HTML say so: all others are someone's text.

/**
 * From homework/_setting/previews.py. `title` and `html` are HTML.
 * @typedef {{name: string, number: string, chapter: number, title: string, level: number, points: number, open: number, html: string, graph: any[] | null, file?: File, source?: string}} Exercise
 */
/**
 * A key, as inside/desk.py describes it, and its file.
 * @typedef {{id: string, title: string, stem: string, edition: number, students: [number, string, string, string][], notes: string[], content: Blob, path: string}} Key
 */
/**
 * The rest is from homework/_marking/overview.py. `comment` is HTML.
 * @typedef {{entry: string, verdict: string, points: number | null, comment: string, option: string, remark: string, decided: boolean, route: string}} Mark
 * @typedef {{id: string, files: string[], saved: string, total: number | null, marks: Record<string, Mark>, senders: string[]}} Version
 * @typedef {{code: string, name: string, label: string, status: string, total: number | null, notes: string[], marks: Record<string, Mark>, slots: string[][], answers: Record<string, string>, hasCode: boolean, dispute: string, versions: Version[]}} Student
 */
/**
 * Their texts are HTML, and so are `mistakes`.
 * @typedef {{label: string, ask: string, open: boolean, options: Record<string, string[]>}} Part
 * @typedef {{title: string, text: string, solution: string, parts: Part[]}} Question
 * @typedef {{platform: string, forMoodle: number, labels: string[], worth: Record<string, number>, questions: Question[], students: Student[], mistakes: string[], problems: string[], leftOut: string[], obstacle: string, sheets: Record<string, string>}} Overview
 */

export {};

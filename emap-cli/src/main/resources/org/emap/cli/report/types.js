// The data that the Java classes of this package write into the page. For the type checker only.

/**
 * Positions in 1e-8 degrees as lat, lon, lat, lon, ..., each less the one before it.
 * @typedef {number[]} PackedPath
 */

/**
 * @typedef {object} ReportData
 * @property {string[]} notes what was thinned, and other caveats
 * @property {MapData} map
 * @property {{error: number, warning: number, info: number, listed: FindingData[]}} findings
 * @property {SurveyData} [survey]
 * @property {ChangeData[]} [changes]
 * @property {DriveData} [drive]
 * @property {EvaluationData} [evaluation]
 */

/**
 * @typedef {object} MapData
 * @property {string} plane PROJ string
 * @property {SegmentData[]} segments
 */

/**
 * In metres and radians, as in the map file.
 * @typedef {object} SegmentData
 * @property {number} id
 * @property {PackedPath} path
 * @property {[number, number, number, number, number, number]} curve x0, y0, τ0, κ0, c, length
 * @property {[number | null, number | null]} heights at the start and at the end
 * @property {number} width
 * @property {number} lane
 * @property {number} lanes
 * @property {number} passes
 * @property {number} deviation
 * @property {number} [spread]
 * @property {boolean} [handWork]
 * @property {[string, string][]} [attributes] name and value
 * @property {[LinkKind, number, number, number][]} links kind, target, from station, to station
 */

/** @typedef {"front" | "left" | "right" | "oncoming"} LinkKind */

/**
 * @typedef {object} FindingData
 * @property {string} severity
 * @property {string} name
 * @property {string} message
 * @property {number} segment
 * @property {PackedPath} position
 */

/**
 * @typedef {object} ChangeData
 * @property {string} kind
 * @property {number[]} ids
 * @property {string} message
 * @property {PackedPath} path
 */

/**
 * @typedef {object} SurveyData
 * @property {{name: string, count: number, path: PackedPath}[]} fates
 * @property {HistogramData} [residuals]
 */

/**
 * Offsets of the used points from their segment, in metres.
 * @typedef {object} HistogramData
 * @property {number} step width of a bin; the bins lie evenly about zero
 * @property {number[]} counts
 * @property {number} beyond points outside every bin
 * @property {number} median of the absolute offsets, as the next two
 * @property {number} percentile95
 * @property {number} maximum
 */

/**
 * Columns with one entry a row of the track. Times are seconds from its first row.
 * @typedef {object} DriveData
 * @property {number[]} time
 * @property {PackedPath} path
 * @property {(number | null)[]} heading degrees clockwise from north
 * @property {(number | null)[]} segment
 * @property {(number | null)[]} lane
 * @property {(number | null)[]} lanes
 * @property {(number | null)[]} occupancy μLO
 * @property {(number | null)[]} lppl metres
 * @property {(number | null)[]} [error] metres
 * @property {number[]} alarm 0 or 1
 * @property {{outage: Span[], alarm: Span[], mismatch: Span[]}} spans
 * @property {TrailData} [truth]
 * @property {{used: TrailData, rejected: TrailData, unseen: TrailData}} [fixes]
 */

/** @typedef {{time: number[], path: PackedPath}} TrailData */

/** @typedef {[number, number]} Span from and to, in seconds */

/**
 * @typedef {object} EvaluationData
 * @property {[string, string][]} headline label and value
 * @property {{title: string, rows: [string, string][]}[]} tables
 * @property {StanfordData} stanford
 * @property {SweepData} [sweep]
 */

/**
 * @typedef {object} StanfordData
 * @property {number} step side of a cell, in metres
 * @property {number[][]} counts epochs by error, then by LPPL; the last cells hold all beyond
 * @property {number} limit alert limit, in metres
 * @property {{nominal: number, unavailable: number, misleading: number, hazardous: number}} zones
 */

/**
 * @typedef {object} SweepData
 * @property {number[]} occupancy thresholds on μLO
 * @property {number[]} lppl thresholds on LPPL
 * @property {number[][]} missed MDR by μLO threshold, then by LPPL threshold
 * @property {number[][]} correct OCDR, likewise
 * @property {[number, number]} chosen the pair of the paper's procedure
 * @property {string[]} advice lines
 */

/** @typedef {"area" | "line" | "dashes" | "dot" | "ring" | "cross" | "square" | "triangle"} Shape */

/**
 * Something drawn on the map that the reader can switch off.
 * @typedef {object} Overlay
 * @property {string} label
 * @property {string} colour
 * @property {Shape} shape
 * @property {boolean} visible
 * @property {(view: View) => void} paint
 */

import type { NumberRule } from './rule';

const MONEY = `price cost amount total subtotal fee balance payment freight revenue charge credit
  debit budget refund spend profit paid due amt bounty commission bonus msrp shipping deposit`;
const IMAGE =
  'image img photo picture thumbnail thumb video media attachment file asset screen monitor';
const FILE = `file attachment upload blob document image media asset download backup package archive
  storage disk content body avatar photo video version artifact object crate`;

export const NUMBER_RULES: readonly NumberRule[] = [
  { names: 'id key no number num nr', range: [1, 1000], isCode: true },
  {
    names: 'number no num',
    of: 'step season episode chapter page track disc line version revision attempt try',
    range: [1, 20],
  },
  { names: 'by to from', range: [1, 100], isCode: true },
  { names: 'pid process_id', range: [1000, 32_767], isCode: true },

  { names: 'age', range: [18, 90] },
  { names: 'year yr', range: [1990, 2026] },
  { names: 'year', of: 'exp expiry expiration', range: [2026, 2032] },
  { names: 'quarter', range: [1, 4] },
  { names: 'month', range: [1, 12] },
  { names: 'week', range: [1, 52] },
  { names: 'day day_of_month', range: [1, 28] },
  { names: 'weekday day_of_week dow week_start start_of_week', range: [0, 6] },
  { names: 'hour', range: [0, 23] },
  { names: 'minute second', range: [0, 59] },
  { names: 'years months weeks', range: [1, 12] },
  { names: 'days retention', place: 'anywhere', range: [1, 90], values: [1, 7, 14, 30, 90] },
  { names: 'hours', place: 'anywhere', range: [1, 40] },
  { names: 'minutes mins', place: 'anywhere', range: [1, 120], values: [5, 10, 15, 30, 60] },
  { names: 'seconds secs sec', range: [1, 3600] },
  { names: 'ms millis milliseconds msec latency elapsed ping', range: [5, 5000] },
  { names: 'time', of: 'response execution processing load run wait', range: [5, 5000] },
  { names: 'duration length', of: 'song track audio video', range: [90, 600] },
  { names: 'duration runtime', place: 'anywhere', range: [1, 200] },
  {
    names: 'timeout ttl interval delay lifetime lifespan expires_in max_age period frequency',
    place: 'anywhere',
    range: [10, 3600],
    values: [30, 60, 300, 900, 3600],
  },
  { names: 'utc_offset timezone tz timezone_offset', range: [-8, 10] },
  { names: 'ms millis', of: 'ts timestamp epoch at', range: [1.6e12, 1.78e12] },
  {
    names: 'ts timestamp epoch at date date_added date_created date_modified',
    range: [1_600_000_000, 1_780_000_000],
  },

  { names: 'lat latitude', range: [-90, 90] },
  { names: 'lon lng longitude', range: [-180, 180] },
  { names: 'altitude elevation distance radius mileage odometer', range: [1, 2000] },
  { names: 'angle heading bearing', range: [0, 359] },
  { names: 'rotation', range: [0, 270], values: [0, 90, 180, 270] },
  { names: 'zoom', range: [1, 18] },
  { names: 'x y top left', beside: 'width height z', range: [0, 800] },
  { names: 'x y', of: 'position pos offset coord', range: [0, 800] },
  { names: 'temperature temp', range: [0, 35] },
  { names: 'height_cm', range: [150, 200] },
  { names: 'weight_kg', range: [45, 120] },
  { names: 'width', of: IMAGE, range: [320, 1920], values: [640, 800, 1024, 1280, 1920] },
  { names: 'height', of: IMAGE, range: [240, 1080], values: [480, 600, 720, 768, 1080] },
  {
    names: 'rate weight height width length size speed volume',
    place: 'anywhere',
    range: [1, 200],
  },
  { names: 'size length', of: FILE, range: [1000, 5_000_000] },
  { names: 'size', beside: 'mime_type content_type file_name path', range: [1000, 5_000_000] },
  { names: 'bytes byte_size uploaded downloaded', place: 'anywhere', range: [1000, 5_000_000] },
  {
    names: 'kb mb mem memory quota disk swap bandwidth',
    range: [64, 4096],
    values: [128, 256, 512, 1024, 2048],
  },
  { names: 'gb cpu cpus cores threads workers concurrency replicas', range: [1, 8] },
  { names: 'bitrate bit_rate', range: [96, 320], values: [128, 192, 256, 320] },
  { names: 'sample_rate', range: [22_050, 48_000], values: [44_100, 48_000] },
  { names: 'bpm tempo', range: [60, 180] },
  { names: 'fps frame_rate', range: [15, 60], values: [24, 25, 30, 60] },
  { names: 'iso', range: [100, 3200], values: [100, 200, 400, 800, 1600] },
  { names: 'bits bit_depth', range: [8, 32], values: [8, 16, 24, 32] },
  { names: 'tokens words word_count characters len calories pixels', range: [50, 2000] },
  { names: 'font_size', range: [10, 24] },
  { names: 'digits', of: 'otp totp code pin policy', range: [6, 8] },
  { names: 'precision scale digits decimals decimal_places exponent', range: [0, 4] },

  { names: 'salary income wage', place: 'anywhere', range: [30_000, 150_000] },
  { names: MONEY, place: 'anywhere', range: [1, 500] },
  { names: 'open high low close', beside: 'volume', range: [50, 150] },
  { names: 'cents', place: 'anywhere', range: [100, 50_000] },
  { names: 'discount tax vat', place: 'anywhere', range: [0, 25], fractions: [0, 1] },
  { names: 'rate', of: 'tax vat interest commission discount percentage percent', range: [0, 25] },
  { names: 'rate', of: 'exchange conversion currency fx', range: [1, 5], fractions: [0.5, 2] },
  { names: 'multiplier factor coefficient', range: [1, 5], fractions: [0.5, 2] },
  { names: 'pct percent percentage score progress', place: 'anywhere', range: [0, 100] },
  {
    names: 'ratio probability confidence opacity threshold accuracy similarity',
    place: 'anywhere',
    range: [0, 100],
    fractions: [0, 1],
  },
  { names: 'rating stars', place: 'anywhere', range: [1, 5] },
  { names: 'priority prio level', place: 'anywhere', range: [1, 5], isSetting: true },
  { names: 'severity importance difficulty grade tier urgency', range: [1, 5] },
  { names: 'points karma reputation value popularity average avg', range: [0, 100] },

  { names: 'quantity qty count cnt units', place: 'anywhere', range: [1, 20] },
  { names: 'num nb number_of no_of counter stock', place: 'anywhere', range: [0, 20] },
  { names: 'views hits visits downloads clicks impressions plays', range: [0, 500] },
  { names: 'attempts attempt retries retry tries failures errors strikes', range: [0, 3] },
  { names: 'count', of: 'attempt retry failure fail failed error warning', range: [0, 3] },
  {
    names: 'limit max maximum capacity per_page page_size batch_size',
    place: 'anywhere',
    range: [5, 100],
    values: [10, 20, 25, 50, 100],
  },
  { names: 'min minimum', place: 'anywhere', range: [0, 5] },
  {
    names: `position pos order ordering ordinal sort sorting sort_key rank ranking index idx seq
      sequence step slot line line_number row col column page offset lft rgt`,
    range: [1, 20],
  },
  { names: 'weight', of: 'rule menu link field term', range: [0, 10] },
  { names: 'depth indent nesting', range: [0, 3], isSetting: true },
  { names: 'version revision rev generation major minor patch iteration round', range: [1, 5] },

  {
    names: `status state type kind mode role visibility category source method action format
      protocol provider scope access permission permissions policy direction gender sex platform
      result reason stage phase style layout theme privacy flags mask namespace algorithm class
      strategy channel event unit language origin operation option`,
    range: [0, 3],
    isCode: true,
  },
  { names: 'port', range: [1024, 32_767], isCode: true },
  { names: 'port', of: 'smtp mail', range: [25, 587], values: [25, 465, 587], isCode: true },
  {
    names: 'status_code http_status http_code response_code response_status',
    range: [200, 504],
    values: [200, 201, 204, 302, 400, 404, 500],
    isCode: true,
  },
  { names: 'exit_code exit_status error_code', range: [0, 2], isCode: true },
  { names: 'color colour', range: [0, 0xff_ff_ff], isCode: true },
  { names: 'zip zip_code postal_code postcode', range: [10_000, 99_999], isCode: true },
  { names: 'hash checksum crc ip ip_address', range: [100_000_000, 2_000_000_000], isCode: true },
];

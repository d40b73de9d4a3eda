name: seek
enum: true
keywords: [end, set, hole_punch, {key: here, id: CUR}]

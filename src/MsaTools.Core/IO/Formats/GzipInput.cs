using System.IO.Compression;

namespace MsaTools.IO.Formats;

/// <summary>Unpacks gzip, with any number of members, and notices a file that was cut off.</summary>
/// <remarks>
/// GZipStream ends quietly at a cut. So one more member, holding a marker, is fed in after the file: the marker comes
/// out last only if the file's own last member ended properly. It also ends quietly at bytes that start no member, and
/// those are accepted only if they are zeros, as tapes and archivers pad with.
/// </remarks>
internal sealed class GzipInput : ForwardStream
{
    private readonly ZerosOneByOne _packed;
    private readonly GZipStream _unpacked;
    private readonly string _source;
    private readonly byte[] _buffer = new byte[1 << 17];
    private int _start;
    private int _end;
    private long _total;
    private bool _finished;

    public GzipInput(Stream packed, string source)
    {
        var lastMember = new MemoryStream();
        using (var packer = new GZipStream(lastMember, CompressionLevel.NoCompression, leaveOpen: true))
        {
            packer.Write(Marker);
        }
        lastMember.Position = 0;
        _packed = new ZerosOneByOne(packed);
        _unpacked = new GZipStream(new JoinedStream(_packed, lastMember), CompressionMode.Decompress);
        _source = source;
    }

    private static ReadOnlySpan<byte> Marker => "\u0001MsaTools: end of gzip\u0002"u8;

    public override int Read(Span<byte> buffer)
    {
        // Half the buffer is held back, so that whatever a cut decodes to never reaches a parser.
        int held = _buffer.Length / 2;
        if (!_finished && _end - _start <= held)
        {
            Refill();
        }
        int count = Math.Min(buffer.Length, _end - _start - (_finished ? 0 : held));
        _buffer.AsSpan(_start, count).CopyTo(buffer);
        _start += count;
        return (_total += count) <= Limits.UnpackedBytes
            ? count
            : throw Limits.Exceeded($"{_source}: The unpacked size in bytes", Limits.UnpackedBytes, _source);
    }

    protected override void Dispose(bool disposing)
    {
        _unpacked.Dispose();
        base.Dispose(disposing);
    }

    private void Refill()
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        _end = _end - _start;
        _start = 0;
        try
        {
            _end += _unpacked.ReadAtLeast(_buffer.AsSpan(_end), _buffer.Length - _end, throwOnEndOfStream: false);
        }
        catch (InvalidDataException)
        {
            throw Corrupt();
        }
        _finished = _end < _buffer.Length;
        _end -=
            !_finished ? 0
            : _buffer.AsSpan(0, _end).EndsWith(Marker) ? Marker.Length
            : _packed.StoppedInPadding() ? 0
            : throw Corrupt();
    }

    private MsaException Corrupt() =>
        new(
            MsaError.CorruptGzip,
            $"{_source}: The gzip data is cut off or damaged. Copy or download the file again.",
            _source
        );

    /// <summary>
    /// Hands over the zeros that end each chunk one at a time, which shows whether the reader stopped among them.
    /// </summary>
    private sealed class ZerosOneByOne(Stream bytes) : ForwardStream
    {
        private int _zeros;
        private bool _gaveZero;

        public override int Read(Span<byte> buffer)
        {
            if (_zeros == 0)
            {
                int count = bytes.Read(buffer);
                int kept = buffer[..count].LastIndexOfAnyExcept((byte)0) + 1;
                _zeros = count - kept;
                _gaveZero = false;
                if (kept > 0 || count == 0)
                {
                    return kept;
                }
            }
            _zeros--;
            _gaveZero = true;
            buffer[0] = 0;
            return 1;
        }

        public bool StoppedInPadding()
        {
            var rest = new byte[1 << 12];
            bool isPadding = _gaveZero;
            for (int count; isPadding && (count = bytes.Read(rest)) > 0; )
            {
                isPadding = !rest.AsSpan(0, count).ContainsAnyExcept((byte)0);
            }
            return isPadding;
        }

        protected override void Dispose(bool disposing)
        {
            bytes.Dispose();
            base.Dispose(disposing);
        }
    }
}

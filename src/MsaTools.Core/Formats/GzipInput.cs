using System.IO.Compression;

namespace MsaTools.Formats;

/// <summary>Unpacks gzip, with any number of members, and notices a file that was cut off.</summary>
/// <remarks>
/// GZipStream ends quietly at a cut. So one more member, holding a marker, is fed in after the file: the marker comes
/// out last only if the file's own last member ended properly.
/// </remarks>
internal sealed class GzipInput : ForwardStream
{
    private readonly GZipStream _unpacked;
    private readonly string _source;
    private readonly byte[] _buffer = new byte[1 << 17];
    private int _start,
        _end;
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
        (_unpacked, _source) = (
            new GZipStream(new JoinedStream(packed, lastMember), CompressionMode.Decompress),
            source
        );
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
        (_start, _end) = (0, _end - _start);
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
            : throw Corrupt();
    }

    private MsaException Corrupt() =>
        new(
            MsaError.CorruptGzip,
            $"{_source}: The gzip data is cut off or damaged. Copy or download the file again.",
            _source
        );
}

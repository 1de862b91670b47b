using System.Buffers;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using MQTTnet.Channel;
using MQTTnet.Exceptions;

namespace Moo.Integration.Mqtt;

/// <summary>
/// Lets a packet through only once it has arrived whole, since MQTTnet allocates whatever length one declares. A
/// message that is far too long is cut to one that is still too long, so that it can be answered with a receipt.
/// </summary>
internal sealed class PacketGate(IMqttChannel inner, int maxPayloadBytes) : IMqttChannel
{
    /// <summary>The most that a packet takes beside a payload: the longest topic, and as much again.</summary>
    private const int Overhead = 128 << 10;
    private const int LongestHeader = 5;
    private const int Publish = 3;

    private readonly byte[] _input = new byte[16 << 10];
    private ReadOnlyMemory<byte> _unread;
    private ReadOnlyMemory<byte> _passing;
    private bool _isFirst = true;

    public X509Certificate2 ClientCertificate => inner.ClientCertificate;

    public EndPoint RemoteEndPoint => inner.RemoteEndPoint;

    public EndPoint LocalEndPoint => inner.LocalEndPoint;

    public bool IsSecureConnection => inner.IsSecureConnection;

    public async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        try
        {
            _passing = _passing.IsEmpty ? await NextPacketAsync(cancellationToken).ConfigureAwait(false) : _passing;
        }
        catch (EndOfStreamException)
        {
            return 0;
        }

        count = Math.Min(count, _passing.Length);
        _passing[..count].CopyTo(buffer.AsMemory(offset));
        _passing = count < _passing.Length ? _passing[count..] : default;
        return count;
    }

    public Task WriteAsync(
        ReadOnlySequence<byte> buffer, bool isEndOfPacket, CancellationToken cancellationToken) =>
        inner.WriteAsync(buffer, isEndOfPacket, cancellationToken);

    public Task ConnectAsync(CancellationToken cancellationToken) => inner.ConnectAsync(cancellationToken);

    public Task DisconnectAsync(CancellationToken cancellationToken) => inner.DisconnectAsync(cancellationToken);

    public void Dispose() => inner.Dispose();

    private async Task<ReadOnlyMemory<byte>> NextPacketAsync(CancellationToken cancellation)
    {
        var kind = (await TakeAsync(1, cancellation).ConfigureAwait(false)).Span[0];
        var length = await ReadLengthAsync(cancellation).ConfigureAwait(false);
        if (length > Overhead && (_isFirst || kind >> 4 != Publish))
        {
            throw new MqttProtocolViolationException($"A packet that is no message declares {length} bytes.");
        }

        _isFirst = false;
        var kept = (int)Math.Min(length, (long)maxPayloadBytes + Overhead);
        using var packet = new MemoryStream(LongestHeader + Math.Min(kept, _input.Length));
        using var header = new BinaryWriter(packet);
        header.Write(kind);
        header.Write7BitEncodedInt(kept);
        for (var arrived = 0; arrived < length;)
        {
            var bytes = await TakeAsync(length - arrived, cancellation).ConfigureAwait(false);
            packet.Write(bytes.Span[..Math.Clamp(kept - arrived, 0, bytes.Length)]);
            arrived += bytes.Length;
        }

        return packet.GetBuffer().AsMemory(0, (int)packet.Length);
    }

    // Seven bits in each of up to four bytes, the lowest first.
    private async ValueTask<int> ReadLengthAsync(CancellationToken cancellation)
    {
        for (int length = 0, shift = 0; shift < 28; shift += 7)
        {
            var next = (await TakeAsync(1, cancellation).ConfigureAwait(false)).Span[0];
            length |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return length;
            }
        }

        throw new MqttProtocolViolationException("A packet's length has more than four bytes.");
    }

    /// <summary>At least one byte, valid until the next call.</summary>
    private async ValueTask<ReadOnlyMemory<byte>> TakeAsync(int most, CancellationToken cancellation)
    {
        if (_unread.IsEmpty)
        {
            var count = await inner.ReadAsync(_input, 0, _input.Length, cancellation).ConfigureAwait(false);
            _unread = count > 0 ? _input.AsMemory(0, count) : throw new EndOfStreamException();
        }

        var taken = _unread[..Math.Min(most, _unread.Length)];
        _unread = _unread[taken.Length..];
        return taken;
    }
}

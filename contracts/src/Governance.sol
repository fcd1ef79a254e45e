// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {AttestorSet} from "./AttestorSet.sol";
import {CheckpointQueue} from "./CheckpointQueue.sol";
import {Motion, NotInOffice, Terms, Unauthorized} from "./CouncilTypes.sol";
import {VoteBook} from "./VoteBook.sol";
import {NotAContract} from "./Types.sol";

/// @notice What each motion takes, and what it does. All of them work during a pause.
abstract contract Governance is CheckpointQueue {
    AttestorSet public immutable attestorSet;
    VoteBook public immutable voteBook;
    /// @notice How many attestors can pause.
    uint8 public immutable pausers;
    /// @notice Who was given the right to sign; zero until then.
    address public successor;

    event HandedOver(address indexed successor);

    error InvalidPausers(uint8 pausers);
    error NotASuccessor(address successor);
    error Retired(address successor);
    error KeyAlreadyRegistered(address attestor);
    error InvalidRecipient(address recipient);

    modifier onlyVoteBook() {
        if (msg.sender != address(voteBook)) revert Unauthorized(msg.sender);
        _;
    }

    constructor(address[] memory attestors, uint8 threshold, uint8 pausers_) {
        attestorSet = new AttestorSet(attestors, threshold);
        voteBook = new VoteBook(attestorSet);
        if (pausers_ == 0 || pausers_ > attestorSet.majority()) revert InvalidPausers(pausers_);
        pausers = pausers_;
    }

    /// @dev The vote book has had `terms` accept the motion in the same call.
    function enact(Motion motion, bytes calldata data) external onlyVoteBook {
        if (motion == Motion.Pause || motion == Motion.Resume) {
            setPause(motion == Motion.Pause ? PAUSE_LENGTH : 0);
        } else if (motion == Motion.Rotate) {
            (address[] memory leaving, address[] memory joining, uint8 threshold) = abi.decode(data, (address[], address[], uint8));
            attestorSet.rotate(leaving, joining, threshold);
            cancel(nextFinal()); // the old set's signatures die with it
        } else if (motion == Motion.HandOver) {
            (successor, retired) = (abi.decode(data, (address)), true);
            cancel(nextFinal());
            passManagerOn();
            emit HandedOver(successor);
            chain.handOver(successor);
        } else if (motion == Motion.Sweep) {
            sweep(abi.decode(data, (address)));
        } else if (motion == Motion.RegisterKey) {
            (address attestor, bytes32 keyHash) = abi.decode(data, (address, bytes32));
            attestorSet.registerKey(attestor, keyHash);
        } else {
            enactVerdict(motion, data);
        }
    }

    /// @notice Returns what a motion takes, or reverts with why it cannot pass now.
    function terms(Motion motion, bytes calldata data) external view returns (Terms memory t) {
        if (motion == Motion.Pause || motion == Motion.Resume) {
            if (motion == Motion.Resume && !isPaused()) revert NotPaused();
            bool takesMajority;
            (t.round, takesMajority) = pauseRound();
            t.votes = takesMajority ? attestorSet.majority() : Math.min(pausers, attestorSet.majority());
        } else if (motion == Motion.Rotate) {
            (address[] memory leaving, address[] memory joining, uint8 threshold) = abi.decode(data, (address[], address[], uint8));
            attestorSet.checkRotation(leaving, joining, threshold);
            (t.votes, t.consents) = (attestorSet.threshold(), joining);
        } else if (motion == Motion.HandOver) {
            requireInOffice(chain.council());
            address next = recipientOf(data);
            if (next.code.length == 0) revert NotAContract(next);
            // This only catches a mistake. Whoever the successor is, the chain holds it to the same rules.
            (bool answers, bytes memory itsChain) = next.staticcall(abi.encodeCall(this.chain, ()));
            if (!answers || keccak256(itsChain) != keccak256(abi.encode(chain))) revert NotASuccessor(next);
            t.votes = attestorSet.elevated();
        } else if (motion == Motion.Sweep) {
            recipientOf(data);
            (t.round, t.votes) = (sweeps, attestorSet.elevated());
        } else if (motion == Motion.RegisterKey) {
            t.consents = new address[](1);
            t.consents[0] = abi.decode(data, (address));
            attestorSet.activeSeat(t.consents[0]);
            // Were it open to change, whoever broke the ECDSA key could replace it.
            if (attestorSet.cosignKey(t.consents[0]) != 0) revert KeyAlreadyRegistered(t.consents[0]);
        } else {
            (t.round, t.votes) = verdictTerms(motion, data);
        }
    }

    function requireInOffice(address chainsCouncil) internal view {
        if (retired) revert Retired(successor);
        if (chainsCouncil != address(this)) revert NotInOffice();
    }

    /// @dev An earlier owner may have given the manager to this council. The chain is the only place where it can go.
    function passManagerOn() internal {
        if (checkpointManager.owner() == address(this)) Ownable(address(checkpointManager)).transferOwnership(address(chain));
    }

    function enactVerdict(Motion motion, bytes calldata data) private {
        (uint32 height, bytes32 blockHash) = abi.decode(data, (uint32, bytes32));
        if (motion == Motion.Challenge) return open(height, blockHash, address(0));
        if (motion == Motion.Dismiss) return dismiss(height);
        cancel(height);
        attestorSet.beginTerm(); // or anyone could publish it again with the same signatures
    }

    /// @dev A checkpoint can be replaced, come back and be signed again, so the round is the time of its signing.
    function verdictTerms(Motion motion, bytes calldata data) private view returns (uint256 round, uint256 votes) {
        (uint32 height, bytes32 blockHash) = abi.decode(data, (uint32, bytes32));
        if (motion == Motion.Challenge) return (challengeable(height, blockHash).signedAt, 1);
        Signing storage s = motion == Motion.Dismiss ? dismissible(height, blockHash) : signingOf(height, blockHash);
        return (s.signedAt, attestorSet.elevated());
    }

    function recipientOf(bytes calldata data) private view returns (address recipient) {
        recipient = abi.decode(data, (address));
        if (recipient == address(0) || recipient == address(this)) revert InvalidRecipient(recipient);
    }
}
